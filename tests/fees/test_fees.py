from decimal import Decimal

import pytest

from fees.models import AccountFees
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import PortalError
from finance_portal.sandbox import Fault
from tests.support.actions import make, refresh, state_of, submit, work
from tests.support.proposals import fees


def test_one_value_never_overwrites_another(shop, world, operator):
    world.set_fees(
        shop.account.id, managed_service_rate=Decimal("0.22"), demand_managed_rate=Decimal("0.33")
    )

    make(operator, fees(shop.account, onsite_display_enabled=True))

    for side in (shop.account, AccountFees.objects.get(pk=shop.account.id)):
        assert side.onsite_display_enabled
        assert (side.managed_service_rate, side.demand_managed_rate) == (
            Decimal("0.22"),
            Decimal("0.33"),
        )


def test_the_same_value_changed_at_criteo_is_not_overwritten(shop, world, operator):
    world.set_fees(shop.account.id, demand_managed_rate=Decimal("0.33"))

    change = make(operator, fees(shop.account, demand_managed_rate="0.05"))

    assert (change.state, shop.account.demand_managed_rate) == ("refused", Decimal("0.33"))
    assert "was “10%” and is now “33%”" in change.note


@pytest.mark.parametrize(
    ("spelling", "failure"), [("openapi", "not_applied"), ("pages", "refused")]
)
def test_many_accounts_go_25_a_call_with_a_result_each(sandbox, world, operator, spelling, failure):
    sandbox.options.spelling = spelling
    accounts = [world.add_account(name=f"A{number}") for number in range(30)]
    refresh()
    sandbox.options.fee_failures = {accounts[3].id}
    batch = submit(operator, *(fees(account, demand_managed_rate="0.07") for account in accounts))

    work()

    calls = [r.body["data"]["attributes"] for r in sandbox.requests if r.operation == "fee_update"]
    assert [len(call["accountIds"]) for call in calls] == [25, 5]
    assert dict(batch.changes.exclude(state="applied").values_list("account", "state")) == {
        accounts[3].id: failure
    }
    assert AccountFees.objects.filter(demand_managed_rate=Decimal("0.07")).count() == 29
    assert not OutsideChange.objects.exists()


def test_accounts_keep_their_own_other_values_in_a_bulk_edit(shop, world, operator):
    world.set_fees(shop.other_account.id, managed_service_rate=Decimal("0.40"))
    submit(
        operator,
        *(fees(a, onsite_display_enabled=True) for a in (shop.account, shop.other_account)),
    )

    work()

    assert (shop.account.managed_service_rate, shop.other_account.managed_service_rate) == (
        Decimal("0.15"),
        Decimal("0.4"),
    )
    assert shop.account.onsite_display_enabled
    assert shop.other_account.onsite_display_enabled


@pytest.mark.parametrize(
    ("spelling", "at_first"), [("openapi", "unconfirmed"), ("pages", "applied")]
)
def test_a_failed_read_back_is_not_a_failed_write(
    shop, sandbox, operator, clock, spelling, at_first
):
    sandbox.options.spelling = spelling
    sandbox.faults.add("fee_search", Fault.ERROR_500, after=1, times=2)

    change = make(operator, fees(shop.account, demand_managed_rate="0.05"))
    assert change.state == at_first
    clock(seconds=5)
    work()

    assert state_of(change) == "applied"
    assert AccountFees.objects.get(pk=shop.account.id).demand_managed_rate == Decimal("0.05")


@pytest.mark.parametrize("rate", ["0.125", "1.01", "-0.01"])
def test_a_rate_is_a_whole_percent(shop, operator, rate):
    with pytest.raises(PortalError, match="whole percent"):
        submit(operator, fees(shop.account, managed_service_rate=rate))


def test_a_fee_type_that_the_account_lacks_is_refused(world, operator):
    account = world.add_account(name="One fee", managed_service_rate=None)
    refresh()

    with pytest.raises(PortalError, match="does not have this type"):
        submit(operator, fees(account, onsite_display_enabled=True))
    assert make(operator, fees(account, demand_managed_rate="0")).state == "applied"


def test_old_values_are_never_sent_for_an_account_that_cannot_be_read(
    shop, sandbox, world, operator
):
    sandbox.options.forbidden_accounts = {shop.account.id}

    assert make(operator, fees(shop.account, onsite_display_enabled=True)).state == "refused"
    assert "fee_update" not in [request.operation for request in sandbox.requests]


def test_each_call_of_a_bulk_edit_has_a_fresh_look(shop, sandbox, world, operator):
    other = shop.other_account
    world.set_fees(other.id, managed_service_rate=Decimal("0.33"))
    submit(operator, *(fees(a, onsite_display_enabled=True) for a in (shop.account, other)))
    sandbox.faults.hook(
        "fee_update", lambda: world.set_fees(other.id, managed_service_rate=Decimal("0.5"))
    )

    work()

    assert (other.managed_service_rate, other.onsite_display_enabled) == (Decimal("0.5"), True)


def test_a_rate_is_sent_without_trailing_zeros(shop, sandbox, operator):
    make(operator, fees(shop.account, demand_managed_rate="0.12", managed_service_rate="0"))

    (update,) = (each for each in sandbox.requests if each.operation == "fee_update")
    sent = update.body["data"]["attributes"]["fees"]
    assert [str(sent[name]["rate"]) for name in ("demandManaged", "managedService")] == [
        "0.12",
        "0",
    ]


def test_a_denied_update_names_the_retailers_consent(shop, sandbox, operator):
    sandbox.faults.add("fee_update", Fault.FORBIDDEN)

    change = make(operator, fees(shop.account, demand_managed_rate="0.12"))

    assert "consent of the retailer's own account" in change.note


def test_an_account_that_spoils_the_look_holds_up_no_other(shop, sandbox, operator, clock):
    sandbox.faults.add(
        "fee_search", Fault.APPLIED_WITH_ERRORS, times=None, target_id=shop.account.id
    )
    accounts = shop.account, shop.other_account
    batch = submit(operator, *(fees(each, demand_managed_rate="0.12") for each in accounts))

    for _ in range(4):
        work()
        clock(minutes=1)

    assert [each.state for each in batch.changes.order_by("pk")] == ["queued", "applied"]
