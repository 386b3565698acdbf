"""Makes an edit to see what it does. No edit says for itself whether it loosens anything."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.db import transaction

from finance_portal.changes.models import ApprovalRule, Grant
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User
from finance_portal.users.selectors import LAST_ADMIN

from . import rule_effects, standings
from .edits import Edit, Made
from .models import Effect
from .standings import Shift


@dataclass
class Trial:
    actor: User
    made: Made
    shifts: list[Shift]
    effects: list[Effect]
    kept: bool = False

    def keep(self, road: Grant.Road) -> None:
        self.kept = True
        Grant.objects.bulk_create(
            Grant(
                by=self.actor,
                user_id=shift.new.pk,
                of=of,
                road=road,
                earlier_email=shift.old.email if shift.old else "",
                with_password=shift.sets_password,
            )
            for shift in self.shifts
            for of in shift.grants
            if shift.new.pk != self.actor.pk
        )


@contextmanager
def trying(edit: Edit, actor: User, note: str = "") -> Iterator[Trial]:
    """The edit, and all else done in the block, is undone unless kept. Call inside `writing()`."""
    with transaction.atomic():
        people_before, rules_before = standings.of_everyone(), _rules()
        made = edit.make(actor, note)
        people, rules = standings.of_everyone(), _rules()
        if not any(each.runs_the_portal for each in people.values()):
            raise PortalError(LAST_ADMIN)
        shifts = standings.shifts(people_before, people)
        effects = [effect for shift in shifts for effect in shift.effects(actor)]
        if _terms(rules) != _terms(rules_before):
            effects += rule_effects.loosened(rules_before, rules)
        trial = Trial(actor, made, shifts, effects)
        yield trial
        transaction.set_rollback(not trial.kept)


def _rules() -> list[ApprovalRule]:
    return list(ApprovalRule.objects.select_related("account").order_by("pk"))


def _terms(rules: list[ApprovalRule]) -> list[list[object]]:
    names = [field.attname for field in ApprovalRule._meta.fields]
    return [[getattr(rule, name) for name in names] for rule in rules]
