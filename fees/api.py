from django.shortcuts import get_object_or_404
from pydantic import Field

from finance_portal.api import reading, requests
from finance_portal.api.bodies import Body, Number
from finance_portal.api.requests import Wish
from finance_portal.changes.kind import Proposal
from finance_portal.users.models import User

from . import selectors, values
from .kinds import FEES, FeeParams

reading.listing("/fees", "fees", record="Fees", summary="List fees")
reading.single(
    "/accounts/{account_id}/fees", "fees", record="Fees", summary="Get an account's fees"
)


class FeesBody(Body):
    demand_managed_rate: Number | None = Field(None, description='A fraction: "0.15" is 15%.')
    managed_service_rate: Number | None = Field(None, description="A fraction too.")
    onsite_display_enabled: bool | None = Field(None, description="Managed service on it.")
    onsite_sponsored_products_enabled: bool | None = Field(None, description="Likewise.")


@requests.route("/accounts/{account_id}/fees", "Change fees", feed="fees")
def change_fees(user: User, account_id: str, body: FeesBody) -> Wish:
    """What is left out stays as it is."""
    fees = get_object_or_404(selectors.fees(user), pk=account_id)
    params = FeeParams(**{name: getattr(body, name) for name in values.SHOWN})
    return Wish([Proposal(FEES, fees.account, params, effective_on=body.effective_on)])
