from collections.abc import Iterator
from datetime import date

from django.urls import reverse

from balances.statements import months
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from ..runs import drafts, handing, overview, plans, selectors

add_link(Link("Billing", "billing:months", section="Records", order=21))


@panel("billing_month_steps", "billing/release_step.html", order=40)
def release_step(request: Request, month: date) -> Context:
    stored = drafts.look()
    plan, may_release = plans.plan(month, stored), selectors.may_release(request.user)
    covered = selectors.coverings().filter(month=month).select_related("release__by")
    releases = [each.release for each in covered]
    corrected = [each.month for each in plan.drafts if each.month in stored.billed]
    return {
        "plan": plan,
        "status": overview.statuses(stored, [month], request.user)[month],
        "billed": month in stored.billed,
        "first": releases[0] if releases else None,
        "later": releases[1:],
        "may_release": may_release,
        "corrected": corrected if may_release else [],
    }


@panel("billing_month_steps", "billing/hand_over_step.html", order=50)
def hand_over_step(request: Request, month: date) -> Context:
    holding = handing.with_lines().filter(number__in=selectors.history(month).values("number"))
    return {
        "last": holding.last(),
        "due": holding.filter(handovers=None).first(),
        "billed": selectors.coverings().filter(month=month).exists(),
        "may_release": selectors.may_release(request.user),
    }


@panel("month_end", "billing/month_end_step.html", order=20)
def after_the_journal(request: Request, month: date) -> Context:
    return {"status": overview.statuses(drafts.look(), [month], request.user)[month]}


@attention(order=82)
def billing_to_do(user: User) -> Iterator[Item]:
    if not selectors.may_release(user):
        return
    stored = drafts.look()
    ready = {month: each for month, each in stored.ready.items() if month not in stored.stale}
    month = overview.next_to_release(stored)
    if month in ready and month and not ready[month].why_not:
        url = reverse("billing:month", args=[month])
        yield Item("info", f"Billing for {months.name(month)} is ready to release", url)
    elif changed := [
        each for each in sorted(stored.billed) if each in ready and ready[each].digest
    ]:
        url = reverse("billing:month", args=[changed[-1]])
        yield Item("info", f"{months.name(changed[-1])} has changed since it was billed", url)
    if stored.billed:
        for release in handing.not_handed_over()[:3]:
            text = f"The billing lines of {release} have not been handed over"
            yield Item("info", text, release.get_absolute_url())
