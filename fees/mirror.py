from collections.abc import Sequence

from finance_portal.accounts.models import Account
from finance_portal.changes import outside
from finance_portal.changes.models import OutsideChange
from finance_portal.criteo import records
from finance_portal.sync.mirror import Delta, Sight

from . import values
from .models import AccountFees


def store(
    sight: Sight[AccountFees],
    found: Sequence[records.AccountFees],
    *,
    complete: bool = False,
    newest: bool = False,
) -> Delta[AccountFees]:
    """Call inside `writing()`."""
    names = dict(
        Account.objects.filter(pk__in=[each.id for each in found]).values_list("pk", "name")
    )
    rows = {
        record.id: values.from_criteo(record.fees) | {"account_id": record.id}
        for record in found
        if record.id in names
    }
    delta = sight.store(rows, complete=complete, newest=newest)
    asked = {
        (change.account_id, name, value)
        for change in outside.suspects([values.target_of(fees.pk) for fees, _ in delta.updated])
        for name, value in change.after.items()
    }
    outside.report(
        [
            OutsideChange(
                account_id=fees.pk,
                subject_id=fees.pk,
                subject=f"Fees of {names[fees.pk]}",
                path=fees.get_absolute_url(),
                what=shown.label,
                before=shown.text(earlier[name], ""),
                after=shown.text(getattr(fees, name), ""),
            )
            for fees, earlier in delta.updated
            for name, shown in values.SHOWN.items()
            if name in earlier and (fees.pk, name, values.facts(vars(fees))[name]) not in asked
        ]
    )
    return delta
