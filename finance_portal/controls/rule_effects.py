"""Whether one set of approval rules lets anything through that another would hold.

Rules bear on each other: the first threshold in a currency ends the approval of every amount
in it. So they are not compared one by one. Both sets are asked about every case that they
can tell apart, by the same code that judges real changes.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations_with_replacement
from typing import NamedTuple

from finance_portal.accounts.models import Account
from finance_portal.changes.models import ApprovalRule
from finance_portal.changes.registry import FUNDS, OPEN_SPEND, kinds
from finance_portal.changes.rulebook import UNLIMITED, Case, Rulebook
from finance_portal.core import money

from .models import Effect

# Stand for an account that no rule names, and for a currency that may come with a new account.
ANY_ACCOUNT, NEW_CURRENCY = "*", "*"
NEEDS = ["no approval", "one approver", "two approvers"]


class Probe(NamedTuple):
    label: str
    counts_as: frozenset[str]
    moves_money: bool = False


def loosened(before: Sequence[ApprovalRule], after: Sequence[ApprovalRule]) -> list[Effect]:
    old, new, rules = Rulebook(before), Rulebook(after), [*before, *after]
    in_use = Account.objects.values_list("currency", flat=True).distinct()
    currencies = [*sorted({*in_use, *(rule.currency for rule in rules)} - {""}), NEW_CURRENCY]
    general = {each: _findings(old, new, ANY_ACCOUNT, each) for each in currencies}
    places: dict[str, list[str]] = defaultdict(list)
    for currency, findings in general.items():
        for finding in findings:
            places[finding].append("any new currency" if currency == NEW_CURRENCY else currency)
    named: dict[str, list[str]] = defaultdict(list)
    for account in sorted({rule.account for rule in rules if rule.account}, key=str):
        for finding in _findings(old, new, account.pk, account.currency):
            if finding not in general[account.currency]:
                places[finding].append(account.name)
                named[finding].append(account.pk)
    return [
        Effect(f"In {', '.join(where)}: {finding}", account_ids=" ".join(named[finding]))
        for finding, where in places.items()
    ]


def _probes() -> Iterator[Probe]:
    for kind in kinds.values():
        if kind.moves_money:
            yield Probe(f"“{kind.label}”", frozenset({kind.name, FUNDS}), moves_money=True)
        elif not kind.completes:
            yield Probe(f"“{kind.label}”", frozenset({kind.name}))
        if kind.can_open_spend:
            label = f"“{kind.label}” that opens uncapped spend"
            yield Probe(label, frozenset({kind.name, OPEN_SPEND}))


def _findings(old: Rulebook, new: Rulebook, account_id: str, currency: str) -> list[str]:
    rules = [*old.on(account_id), *new.on(account_id)]
    # A threshold stands for all the amounts from the one below it, which are treated alike.
    amounts = sorted({UNLIMITED, *(r.threshold for r in rules if r.currency == currency)})
    probes, labels = list(_probes()), defaultdict(list)
    for probe in probes:
        flat = UNLIMITED if OPEN_SPEND in probe.counts_as else Decimal(0)
        totals = combinations_with_replacement(amounts if probe.moves_money else [flat], 2)
        cases = (Case(probe.counts_as, probe.moves_money, account_id, currency, *t) for t in totals)
        weaker = [case for case in cases if new.approvers(case) < old.approvers(case)]
        # For each number of approvers that is left, the largest case speaks for the others.
        by_size = sorted(weaker, key=lambda case: (case.on_account == case.overall, case.overall))
        for left, case in sorted({new.approvers(case): case for case in by_size}.items()):
            now = NEEDS[old.approvers(case)]
            labels[f"{_extent(case)} would need {NEEDS[left]} instead of {now}."].append(probe)
    money_probes = [probe for probe in probes if probe.moves_money]
    return [
        ("any movement of money" if found == money_probes else ", ".join(p.label for p in found))
        + ending
        for ending, found in labels.items()
    ]


def _extent(case: Case) -> str:
    if not case.moves_money:
        return ""
    if case.overall == UNLIMITED:
        extent = ", however large,"
    else:
        extent = f" of up to {money.display(case.overall, case.currency)}"
    if case.on_account == case.overall:
        return extent
    part = money.display(case.on_account, case.currency)
    return f"{extent.rstrip(',')}, if spread over accounts at up to {part} each,"
