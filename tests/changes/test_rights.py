from dataclasses import replace

import pytest
from django.contrib.auth.models import Group

from finance_portal.accounts.access import afresh, limit_of
from finance_portal.accounts.models import Limit
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import User
from tests.support.actions import funds, limit, mirrored, state_of, submit, work


def test_a_viewer_is_refused_by_the_service_and_it_is_audited(shop, viewer):
    with pytest.raises(NotAllowed, match="operator role"):
        submit(viewer, funds(shop.balance, 5))

    entry = Entry.objects.get(action="change.refused")
    assert (entry.actor, entry.subject_id, entry.outcome) == ("vera", shop.balance.id, "refused")


def test_a_limit_holds_in_the_service(shop, operator):
    limit(operator, shop.other_account)
    disguised = replace(funds(shop.balance, 5), account=mirrored(shop.other_balance).account)

    with pytest.raises(NotAllowed):
        submit(operator, funds(shop.balance, 5))
    with pytest.raises(PortalError, match="does not know"):
        submit(operator, disguised)


def test_limits_of_a_user_and_their_groups_add_up(shop, operator):
    group = Group.objects.create(name="Tea")
    operator.groups.add(group)
    assert limit_of(afresh(operator)) is None

    of_group = Limit.objects.create(group=group)
    assert limit_of(afresh(operator)) == set()
    of_group.accounts.add(shop.other_account.id)
    limit(operator, shop.account)
    assert limit_of(afresh(operator)) == {shop.account.id, shop.other_account.id}


@pytest.mark.parametrize("loss", ["role", "account", "active"])
def test_rights_are_checked_again_before_sending(shop, world, operator, loss):
    change = submit(operator, funds(shop.balance, 5)).changes.get()
    if loss == "account":
        limit(operator, shop.other_account)
    else:
        User.objects.update(**{"role": "viewer"} if loss == "role" else {"is_active": False})

    work()

    assert (state_of(change), world.ledger) == ("refused", [])


def test_deactivating_a_user_cancels_their_waiting_changes(shop, operator):
    change = submit(operator, funds(shop.balance, 5)).changes.get()

    operator.is_active = False
    operator.save()

    assert (state_of(change), change.note) == ("cancelled", "Its requester, otto, was deactivated.")
