"""After a restore: what people decided about amounts since the backup."""

from collections.abc import Iterator

from finance_portal.runtime.recovery.salvage import Replaced, salvager

from ..models import Acceptance, Formula, KeptFormula, Reconciliation


@salvager(order=25)
def recover_formulas(replaced: Replaced) -> Iterator[str]:
    before = Formula.objects.count()
    for model in (Formula, Acceptance):
        replaced.add_later(model)
    replaced.replace(KeptFormula)
    Reconciliation.objects.update(wanted=True)
    if Formula.objects.count() > before:
        yield "Recovered the formula for what is billed."
