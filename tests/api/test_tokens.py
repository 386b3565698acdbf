import re
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from finance_portal.audit import chain
from finance_portal.audit.models import Entry
from finance_portal.changes import selectors
from finance_portal.changes.models import Batch
from finance_portal.controls.models import Amendment
from finance_portal.core.errors import NotAllowed
from finance_portal.mail.models import Mail
from finance_portal.tokens.models import Token
from finance_portal.users.models import User
from tests.controls.steps import decide, told
from tests.support.actions import approve, funds, limit, make
from tests.support.api import Caller, caller, ok, problem
from tests.support.database import filled_tables, read_rows
from tests.support.rules import rule
from tests.users.steps import sign_in


def addtoken(*arguments):
    call_command("addtoken", *arguments, stdout=(output := StringIO()))
    return Caller(output.getvalue().splitlines()[-1])


def made_for(user, *, by):
    data = {"name": "ERP", "user": user.pk, "read_only": "no", "days": 0}
    return sign_in(by).post("/tokens/new/", data)


def secret_on(page):
    return Caller(re.search(r"fp_\w+", page.text)[0])


def works(program):
    return program.get("/changes").status_code == 200


def test_the_command_prints_it_last_and_tells_of_it(operator, approver):
    erp = addtoken("ERP", "--user", "otto")

    assert works(erp)
    assert erp.secret[:20] not in repr(read_rows(filled_tables()))
    assert (told("On the server"), told("An API token")) == (["april"], ["otto"])


def test_the_command_names_what_is_wrong(operator, make_user):
    make_user("gone", is_active=False)
    for arguments, why in (
        (("x", "--user", "nobody"), "no user called"),
        (("x", "--user", "gone"), "deactivated"),
        (("x" * 41, "--user", "otto"), "1 to 40"),
        (("a\nb", "--user", "otto"), "printable"),
        (("x", "--user", "otto", "--days", "0"), "from 1 to"),
    ):
        with pytest.raises(CommandError, match=why):
            addtoken(*arguments)
    assert not Token.objects.exists()


def test_it_can_be_read_only_and_expire(shop, operator, clock, signed_in):
    erp = addtoken("ERP", "--user", "otto", "--read-only", "--days", "10")

    assert problem(erp.funds(shop.balance))[:2] == (403, "read_only_token")
    assert "1 API token in use will expire" in signed_in(operator).get("/").text
    clock(days=10)
    assert "expired" in erp.get("/changes").json()["detail"]


def test_it_has_its_users_rights_of_the_moment(erp, shop, operator):
    limit(operator, shop.account)
    assert problem(erp.funds(shop.other_balance))[0] == 404
    User.objects.update(role="viewer")
    assert problem(erp.funds(shop.balance))[:2] == (403, "forbidden")
    assert Entry.objects.get(action="access.denied").source.endswith("token ERP")


def test_it_dies_with_its_user_for_good(operator):
    erp = caller(operator)
    for operator.is_active in (False, True):
        operator.save()
        assert not works(erp)
    assert "deactivated" in Entry.objects.get(action="user.token_revoked").note


def test_a_payment_leads_to_its_change_and_back(erp, shop, admin, signed_in):
    for _ in range(2):
        reference = ok(erp.funds(shop.balance, key="payment-4711"))["reference"]
    client = signed_in(admin)

    assert reference in client.get("/audit/?q=payment-4711").text
    assert client.get(f"/changes/{reference}/").text.count("“payment-4711”") == 1


def test_the_audit_log_names_it(erp, shop, admin, signed_in):
    ok(erp.funds(shop.balance))

    entry = Entry.objects.get(action="change.requested")
    assert (entry.actor, entry.source) == ("otto", "127.0.0.1, token ERP")
    assert entry.reference in signed_in(admin).get("/audit/?q=token+ERP").text
    assert chain.verify()
    signed_in(admin).get("/exports/tokens/?format=csv")
    assert Entry.objects.latest("number").source == "127.0.0.1"


def test_a_user_makes_sees_and_revokes_their_own(operator, viewer, signed_in):
    erp = secret_on(made_for(operator, by=operator))
    path = f"/tokens/{erp.token.pk}/revoke/"

    assert works(erp)
    listed = signed_in(operator).get("/tokens/").text
    assert ("from 127.0.0.1" in listed, erp.secret in listed) == (True, False)
    assert "has an active token of this name" in made_for(operator, by=operator).text
    assert "ERP" not in signed_in(viewer).get("/tokens/").text
    assert signed_in(viewer).post(path).status_code == 404
    signed_in(operator).post(path)
    assert not works(erp)


def test_only_an_unlimited_admin_handles_those_of_others(shop, operator, admin, signed_in):
    erp, other = caller(operator), caller(operator, "Other")

    signed_in(admin).post(f"/tokens/{erp.token.pk}/revoke/")
    limit(admin, shop.account)
    signed_in(admin).post(f"/tokens/{other.token.pk}/revoke/")

    assert (works(erp), works(other), told("Your API token")) == (False, True, ["otto"])
    assert secret_on(made_for(operator, by=admin)).token.user == admin


def test_making_one_asks_for_the_password_again(operator, signed_in):
    reply = signed_in(operator).post("/tokens/new/", {"name": "x", "read_only": "no", "days": 0})

    assert reply["Location"].startswith("/auth/reauthenticate/")
    assert not Token.objects.exists()


@pytest.fixture
def after_set_up(shop, make_user):
    rule(100)
    make(make_user("first"), funds(shop.second, 1))


def test_nobody_ever_approves_a_request_from_a_token_that_they_made(
    after_set_up, shop, operator, admin, make_user, clock, signed_in
):
    erp = secret_on(made_for(operator, by=admin))
    clock(days=30)
    ok(erp.funds(shop.balance, "500"))
    batch = Batch.objects.latest("pk")
    clock(days=2)

    with pytest.raises(NotAllowed, match="which you made"):
        approve(admin, batch)

    assert (selectors.to_approve(admin).exists(), told("Approval needed")) == (False, [])
    assert "nobody can approve" in signed_in(admin).get("/approvals/").text
    assert approve(make_user("april", "approver"), batch)


def test_a_token_for_an_operator_is_told_of_and_shares_the_running_total(
    after_set_up, shop, operator, admin, approver
):
    erp = secret_on(made_for(operator, by=admin))
    make(admin, funds(shop.balance, 60))

    assert ok(erp.funds(shop.balance, "60"))["state"] == "awaiting_approval"
    assert Mail.objects.filter(to=approver.email, body__contains="an API token for otto").exists()


def test_a_token_for_an_approver_waits_for_a_second_person(
    after_set_up, admin, approver, make_user, signed_in
):
    second = make_user("sam", "approver")
    page = made_for(approver, by=admin)
    erp = secret_on(page)

    assert ("It does not work yet" in page.text, works(erp)) == (True, False)
    assert erp.secret[:20] not in repr(Amendment.objects.values().get())
    decide(signed_in(approver), "approve")
    assert not works(erp)
    decide(signed_in(second), "approve")
    assert (works(erp), erp.token.made_by) == (True, admin)
