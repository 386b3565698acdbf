import random
from decimal import Decimal
from itertools import product

from finance_portal.accounts.models import Account
from finance_portal.changes import thresholds
from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.changes.registry import kinds
from finance_portal.changes.rulebook import UNLIMITED, Rulebook
from finance_portal.controls.rule_effects import loosened


def usd(threshold, **fields):
    return ApprovalRule(**{"currency": "USD", "threshold": Decimal(threshold)} | fields)


def texts(before, after):
    return [effect.text for effect in loosened(before, after)]


def test_what_is_said(shop):
    alder = Account.objects.get(pk=shop.account.id)

    assert texts([usd(100)], [usd(100), usd(9000, currency="JPY")]) == [
        "In JPY: any movement of money of up to ¥9,000 would need no approval "
        "instead of one approver."
    ]
    assert texts([usd(100)], [usd(100, across_accounts=False)]) == [
        "In USD: any movement of money, however large, if spread over accounts at up to $100.00 "
        "each, would need no approval instead of one approver."
    ]
    assert texts([usd(100), usd(10, account=alder)], [usd(100)]) == [
        "In Alder Foods: any movement of money of up to $100.00 would need no approval "
        "instead of one approver."
    ]
    assert texts([usd(100), ApprovalRule(kind="fees")], [usd(100)]) == [
        "In JPY, USD, any new currency: “Fees” would need no approval instead of one approver."
    ]
    assert texts([usd(100), usd(500)], [usd(100)]) == texts([], [usd(100)]) == []


def test_it_agrees_with_asking_about_many_changes(shop):
    """Random edits of random rules, against a grid of changes that knows nothing of the rules."""
    draw, accounts = random.Random(15), list(Account.objects.order_by("pk"))
    strangers = [Account(pk=currency, currency=currency) for currency in ("USD", "JPY", "CHF")]
    amounts = [Decimal(each) for each in (5, 15, 25)]
    changes = [
        Change(kind=name, account=account, currency=account.currency, opens_spend=opens, amount=1)
        for account, (name, kind) in product([*accounts, *strangers], kinds.items())
        for opens in {False, kind.can_open_spend}
    ]
    cases = [
        thresholds.case(change, on_account, on_account + elsewhere)
        for change in changes
        for on_account, elsewhere in (
            product(amounts, [0, 10, 20])
            if change.handler.moves_money
            else [(UNLIMITED if change.opens_spend else 0, 0)]
        )
    ]

    def any_rule():
        kind = draw.choice(["funds"] * 4 + ["create_balance", "fees", "map_campaigns"])
        account = draw.choice([None, None, *accounts])
        rule = ApprovalRule(kind=kind, account=account, approvers=draw.choice([1, 2]))
        rule.across_accounts, rule.covers_open_spend = draw.choices([True, False], k=2)
        if kinds[kind].moves_money and draw.random() < 0.85:
            rule.currency = account.currency if account else draw.choice(["USD", "JPY"])
            rule.threshold = Decimal(draw.choice([10, 20]))
        return rule

    verdicts = []
    for _ in range(120):
        before = [any_rule() for _ in range(draw.randint(1, 4))]
        after = before[draw.randint(0, 1) :] + [any_rule() for _ in range(draw.randint(0, 1))]
        old, new = Rulebook(before), Rulebook(after)
        verdicts.append(any(new.approvers(case) < old.approvers(case) for case in cases))
        assert bool(loosened(before, after)) == verdicts[-1], (before, after)
    assert 30 < sum(verdicts) < 90
