"""Private Market fees."""

from .. import problems, rendering, schemas
from ..call import Call
from ..paging import Page
from ..records import Account
from ..wire import Reply
from ..world import FeeFields


def search(call: Call) -> Reply:
    _check_enabled(call)
    ids = call.attributes(schemas.FeeSearch).account_ids or call.world.accounts
    # A forbidden ID is left out without a word, as in Criteo's other bulk reads.
    accounts = [call.world.accounts[id] for id in dict.fromkeys(ids) if call.may_see(id)]
    return Page.by_offset(call, default=50).reply(
        accounts, lambda account: rendering.fees(account, call.spelling)
    )


def update(call: Call) -> Reply:
    _check_enabled(call)
    asked = call.attributes(schemas.FeeUpdate)
    accounts = [call.account(id) for id in dict.fromkeys(asked.account_ids)]
    for account in accounts:
        if account.parent_id is not None:
            call.account(account.parent_id)  # The supply account must have consented as well.

    fields = _changed_fields(asked.fees or schemas.Fees())
    updated, failed = [], []
    for account in accounts:
        if _takes(account, fields) and account.id not in call.options.fee_failures:
            call.world.set_fees(account.id, user=call.user, **fields)
            updated.append(account.id)
        else:
            failed.append(account.id)

    if call.spelling == "openapi":
        return Reply(204)
    result = {"successfullyUpdatedAccountIds": updated, "failedUpdateAccountIds": failed}
    return Reply(200, rendering.envelope(rendering.resource("AccountFeesUpdateResult", result)))


def _check_enabled(call: Call) -> None:
    if not call.options.fees_enabled:
        raise problems.forbidden("This retailer has no Private Market fees.")


def _changed_fields(fees: schemas.Fees) -> FeeFields:
    fields: FeeFields = {}
    if fees.demand_managed is not None:
        fields["demand_managed_rate"] = fees.demand_managed.rate
    if (managed := fees.managed_service) is not None:
        fields["managed_service_rate"] = managed.rate
        fields["onsite_display_enabled"] = managed.onsite_display_enabled
        fields["onsite_sponsored_products_enabled"] = managed.onsite_sponsored_products_enabled
    return fields


def _takes(account: Account, fields: FeeFields) -> bool:
    """Fees are set on advertisers, and only those fee types that the account has."""
    return account.type == "demand" and all(getattr(account, name) is not None for name in fields)
