"""Where Criteo refuses for good, an admin decides, and Criteo's next answer undoes it."""

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from balances import selectors
from balances.alerts import watching
from balances.alerts.models import Alert
from finance_portal.accounts.models import Account
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.sandbox import CLIENT_ID, Fault, Scope
from finance_portal.sync import excusing
from tests.support.actions import funds, in_parallel, limit, make, mirrored, refresh
from tests.support.fixtures import build_shop


def currencies():
    return [row["currency"] for row in selectors.totals_by_currency(None)]


def refuse(sandbox, account):
    sandbox.options.forbidden_accounts = {account.id}
    refresh(complete=False)
    return Account.objects.get(pk=account.id)


def test_a_retired_account_troubles_nobody_and_returns(
    shop, sandbox, world, admin, viewer, signed_in, clock
):
    account = refuse(sandbox, shop.other_account)
    clock(days=83)
    refresh(complete=False), watching.watch()
    manager, reader = signed_in(admin), signed_in(viewer)
    assert "Stale" in reader.get("/").text
    assert "so the permission is there" in reader.get("/").text
    assert "Balance Read" not in reader.get("/").text
    assert reverse("sync:failing") in manager.get("/").text
    retire = reverse("sync:retire", args=[account.pk])
    assert retire in manager.get(reverse("sync:failing")).text

    page = manager.post(retire, {"reason": "Contract ended"}, follow=True).text
    call_command("sync", "--full"), watching.watch()

    assert "was retired" in page
    assert "Stale" not in reader.get("/").text
    assert currencies() == ["USD"]
    assert not Alert.objects.filter(account=account, cleared_at=None).exists()
    entry = Entry.objects.get(action="account.retired")
    assert (entry.actor, entry.account_id, entry.note) == ("adam", account.pk, "Contract ended")

    world.change_funds(shop.other_balance.id, 500)
    sandbox.options.forbidden_accounts = set()
    refresh()

    account.refresh_from_db()
    assert (account.retired_at, account.gone_at, currencies()) == (None, None, ["JPY", "USD"])
    assert mirrored(shop.other_balance).history.count() == 2
    assert Entry.objects.filter(action="account.returned").count() == 1


def test_history_that_was_never_read_loads_after_the_return(world, sandbox, admin):
    shop = build_shop(world)
    refresh()
    excusing.retire(actor=admin, account=refuse(sandbox, shop.other_account), reason="Gone")
    sandbox.options.forbidden_accounts = set()

    refresh()

    assert mirrored(shop.other_balance).history_loaded


def test_a_slow_list_of_accounts_does_not_undo_it(shop, sandbox, admin):
    account = refuse(sandbox, shop.other_account)
    shop.other_account.name = "Renamed"

    def retire():
        in_parallel(lambda: excusing.retire(actor=admin, account=account, reason="Gone"))

    sandbox.faults.hook("accounts", retire, when="after")
    refresh(), refresh()

    account.refresh_from_db()
    assert account.gone_at == account.retired_at is not None


def test_who_may_retire_what(shop, sandbox, admin, approver):
    refusing = refuse(sandbox, shop.other_account)
    with pytest.raises(PortalError, match="still answers"):
        excusing.retire(actor=admin, account=mirrored(shop.balance).account, reason="Hide it")
    with pytest.raises(PortalError, match="Give a reason"):
        excusing.retire(actor=admin, account=refusing, reason=" ")
    limit(admin, shop.other_account)
    for user in (approver, admin):
        with pytest.raises(NotAllowed):
            excusing.retire(actor=user, account=refusing, reason="Gone")
        with pytest.raises(NotAllowed):
            excusing.set_aside(actor=user, job_ids=[excusing.failing()[0].pk], reason="Gone")


def test_an_unconfirmed_change_on_it_does_not_fail_sync(shop, sandbox, admin, operator):
    sandbox.faults.add("add_funds", Fault.ERROR_500)
    make(operator, funds(shop.other_balance, 5))
    excusing.retire(actor=admin, account=refuse(sandbox, shop.other_account), reason="Gone")

    call_command("sync")


def test_a_list_that_is_set_aside_fails_nothing_until_it_has_answered(
    shop, sandbox, admin, signed_in
):
    scopes, manager = sandbox.applications[CLIENT_ID].scopes, signed_in(admin)
    scopes.remove(Scope.CAMPAIGN_READ)
    for _ in range(3):
        refresh(complete=False)
    watching.watch()
    failing = Alert.objects.filter(condition="refresh_failing", cleared_at=None)
    assert failing.count() == 3
    assert "so the permission is there" not in manager.get("/campaigns/").text
    chosen = [*excusing.failing().values_list("pk", flat=True), "x", "9" * 30]

    form = {"chosen": chosen, "reason": "No Campaign Read"}
    assert "3 lists set aside" in manager.post(reverse("sync:failing"), form, follow=True).text
    call_command("sync"), watching.watch()

    page = manager.get("/campaigns/").text
    assert ("Stale" in page, "3 lists set aside" in page, failing.count()) == (False, True, 0)
    assert Entry.objects.filter(action="list.set_aside", actor="adam").count() == 3

    scopes.add(Scope.CAMPAIGN_READ)
    refresh()
    assert Entry.objects.filter(action="list.resumed").count() == 3
    scopes.remove(Scope.CAMPAIGN_READ)
    with pytest.raises(CommandError):
        call_command("sync")
