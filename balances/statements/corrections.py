"""What an approver can put right in an open month: a cut-off, and money that was left over."""

from datetime import date
from decimal import Decimal

from django.db.models import Max, Min
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable
from finance_portal.users.models import Role, User

from . import drafts, months, selectors
from .lines import Statement
from .models import Basis, Cutoff, Leftover, Line, Terms
from .models.reading import TOLD


class CannotCorrect(PortalError):
    pass


def enter_cutoff(
    *, actor: User, balance: Balance, month: date, spent: Decimal, reason: str
) -> None:
    """`spent` is the balance's whole spend up to the end of the month, as Criteo counts it."""
    with writing():
        line = _open_line(actor, balance, month)
        if why_not := why_no_cutoff(line):
            raise CannotCorrect(why_not)
        reason = _reason(reason)
        _check_spend(balance, line, spent)
        set_cutoff(line=line, month=month, spent=spent, basis=Basis.ENTERED)
        label = f"Spend to the end of {months.name(month)}"
        _audit(
            "statement.cutoff_entered",
            actor,
            balance,
            before={label: money.display(line.end_spend, line.currency)},
            after={label: money.display(spent, line.currency)},
            note=reason,
        )


def set_cutoff(*, line: Line, month: date, spent: Decimal, basis: Basis) -> None:
    """Replace the spend at the end of an open month by a known figure. Call inside `writing()`."""
    known = {"spent": spent, "basis": basis, "doubt": None}
    Cutoff.objects.update_or_create(
        balance_id=line.balance_id,
        month=months.shift(month, 1),
        defaults=known,
        create_defaults=known | {"taken_at": line.ends_at, "deposited": line.end_deposit},
    )
    drafts.outdate()


def why_no_cutoff(line: Line) -> str:
    if line.ends_at > timezone.now():
        return "The month has not ended for this account."
    if line.end_spend is None:
        return "The portal first saw this balance after the month, so its books open later."
    if not (line.estimated or line.end_basis in (*TOLD, Basis.LAST_SEEN, Basis.UNREAD)):
        return "Its spend at the end of the month is known, and is not in doubt."
    return ""


def record_leftover(
    *, actor: User, balance: Balance, month: date, kind: str, amount: Decimal, reason: str
) -> Leftover:
    with writing():
        line = _open_line(actor, balance, month)
        if why_not := why_no_leftover(line):
            raise CannotCorrect(why_not)
        if kind not in Leftover.Kind.values:
            raise CannotCorrect("Choose a refund or a write-off.", field="kind")
        most = left_to_settle(balance, line)
        # Criteo may count fractions of a cent, which nobody can type.
        if amount.is_finite() and amount == round(most, money.precision(line.currency)):
            amount = most
        if not (amount.is_finite() and 0 < amount <= most):
            shown = money.display(most, line.currency)
            raise CannotCorrect(f"Give more than zero, and at most {shown}.", field="amount")
        if amount != most:
            money.check_amount(amount, line.currency, field="amount")
        leftover = Leftover.objects.create(
            balance=balance,
            month=month,
            kind=kind,
            amount=amount,
            reason=_reason(reason),
            recorded_by=actor,
        )
        drafts.outdate()
        after = {str(leftover): money.display(amount, line.currency)}
        _audit("statement.leftover_recorded", actor, balance, after=after, note=leftover.reason)
    return leftover


def why_no_leftover(line: Line) -> str:
    if line.terms != Terms.PREPAID:
        return "Its deposit is not in the books, since its terms are not prepaid."
    return "" if line.leftover else "Only money on an ended or vanished balance is left over."


def left_to_settle(balance: Balance, line: Line) -> Decimal:
    """A later month may have settled, removed or spent some of it already."""
    today = Statement(balance.account.today().replace(day=1)).line(balance)
    return max(
        min(line.leftover or Decimal(0), (today and today.closing) or Decimal(0)), Decimal(0)
    )


def withdraw_leftovers(*, actor: User, balance: Balance, month: date, reason: str) -> None:
    """From this month on, the balance holds its money again."""
    with writing():
        _open_line(actor, balance, month)
        if not (standing := list(selectors.leftovers(balance, month))):
            raise CannotCorrect("No refund or write-off stands for this balance.")
        reason = _reason(reason)
        for leftover in standing:
            leftover.withdrawn_in = month
            leftover.save(update_fields=["withdrawn_in"])
            before = {str(leftover): money.display(leftover.amount, balance.currency)}
            _audit("statement.leftover_withdrawn", actor, balance, before=before, note=reason)
        drafts.outdate()


def why_not_correct(month: date) -> str:
    due = selectors.next_to_close()
    if due is None or month < due:
        return f"{months.name(month)} is not an open month. Correct the first month that is."
    return ""


def _open_line(actor: User, balance: Balance, month: date) -> Line:
    access.require(access.afresh(actor), Role.APPROVER, balance.account_id)
    if why_not := why_not_correct(month):
        raise CannotCorrect(why_not)
    if (line := Statement(month).line(balance)) is None:
        raise CannotCorrect(f"The balance is not on the statement for {months.name(month)}.")
    return line


def _check_spend(balance: Balance, line: Line, spent: Decimal) -> None:
    """The likely slip is the month's spend for the spend to date, or a digit too many."""
    money.check_amount(spent, line.currency, field="spent")
    seen = balance.observations.order_by("at", "pk")
    before = seen.filter(at__lt=line.ends_at).last()
    since = seen.filter(at__gte=before.at) if before else seen
    bounds = since.aggregate(least=Min("spent"), most=Max("spent"))
    least = bounds["least"] if before else Decimal(0)
    if spent < least:
        shown = money.display(least, line.currency)
        raise CannotCorrect(
            f"It had spent {shown} by its last reading before midnight. Give its whole spend "
            "up to the end of the month, and not the month's alone.",
            field="spent",
        )
    read_since = line.end_basis not in (Basis.UNREAD, Basis.LAST_SEEN) and not balance.gone_at
    last_read = selectors.last_read(balance.account_id)
    if read_since and last_read and last_read >= line.ends_at and spent > bounds["most"]:
        shown = money.display(bounds["most"], line.currency)
        raise CannotCorrect(f"Criteo has not reported more than {shown} since.", field="spent")


def _reason(text: str) -> str:
    if not (reason := storable(text).strip()):
        raise CannotCorrect("Give a reason, such as where the figure comes from.", field="reason")
    return reason


def _audit(action: str, actor: User, balance: Balance, **details: object) -> None:
    subject = {"subject": balance.name, "subject_id": balance.pk}
    log.record(action, actor=actor, account_id=balance.account_id, **subject, **details)
