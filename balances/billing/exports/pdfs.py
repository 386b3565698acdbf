from functools import partial

from django.db.models import OuterRef, QuerySet, Subquery

from balances.statements import months
from finance_portal.accounts.filters import AccountFilter
from finance_portal.accounts.models import Account
from finance_portal.accounts.selectors import accounts
from finance_portal.audit import log
from finance_portal.core.errors import PortalError
from finance_portal.exports.makers import Job, Made, maker
from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from ..models import Contacts
from ..pdfs import contacts, files
from ..pdfs.composing import Composer


def _with_contacts(user: User | None) -> QuerySet[Account]:
    theirs = Contacts.objects.filter(account_id=OuterRef("pk")).values("addresses")
    return accounts(user).annotate(addresses=Subquery(theirs))


register(
    Export(
        "billing-contacts",
        "Billing contacts",
        [
            Column("id", "Account ID", Type.ID),
            Column("name", "Account"),
            Column("contacts", contacts.COLUMN.header),
        ],
        _with_contacts,
        AccountFilter,
        extras=lambda account: {"contacts": "; ".join(account.addresses or ()) or None},
    )
)


@maker("statement-pdfs")
def statements(job: Job) -> Made:
    """One advertiser's PDF, or without an account a ZIP of all that the user may see."""
    month, account_id = months.parse(job.params["month"]), job.params["account"]
    composer = Composer(month)
    if not (names := composer.advertisers(job.user, account_id)):
        raise PortalError(f"There is no statement for {months.name(month)}.")
    if account_id:
        name = files.write_one(composer, account_id, job.file)
    else:
        name = files.write_zip(
            composer, job.counting(sorted(names.items()), total=len(names)), job.file
        )
    record = partial(
        log.record,
        "export.statement_pdf",
        actor=job.user,
        account_id=account_id or "",
        subject=name,
        after={"Advertisers": str(len(names))},
    )
    return Made(name, record)
