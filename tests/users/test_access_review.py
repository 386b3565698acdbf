import json

from django.contrib.auth.models import Group
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.accounts.models import Limit
from tests.support.actions import limit

from .steps import audited, enrol, sign_in


def review(client):
    rows = json.loads(client.get("/exports/access/?format=json").getvalue())
    return {row["name"]: row for row in rows}


def test_who_can_do_what_where(shop, admin, operator, make_user, signed_in):
    make_user("gone", "admin", is_active=False)
    limit(operator, shop.account)
    Limit.objects.create(group=operator.groups.create(name="Tea")).accounts.add(
        shop.other_account.id
    )
    enrol(sign_in(operator))
    adam, gone, otto = review(signed_in(admin)).values()
    assert (adam["all_accounts"], adam["two_step"]) == (True, False)
    assert (gone["rights"], gone["all_accounts"], gone["last_sign_in"]) == ("Nothing", False, None)
    assert otto["rights"] == "View and export, request changes"
    assert otto["accounts"] == ["Alder Foods", "Zelkova Tea"]
    assert (otto["all_accounts"], otto["two_step"], otto["groups"]) == (False, True, ["Tea"])
    assert otto["last_sign_in"]
    assert audited("export.access", "actor") == ["adam"]


def test_only_for_unlimited_admins(admin, approver, signed_in):
    assert "/exports/access/" in signed_in(admin).get("/admin/").text
    limit(admin)
    assert "/exports/access/" not in signed_in(admin).get("/admin/").text
    for user in (admin, approver):
        assert signed_in(user).get("/exports/access/").status_code == 403


def test_from_the_command_line(viewer, tmp_path):
    call_command("export", "access", "--output", str(tmp_path / "access.csv"))
    assert "vera,vera@example.com,Yes,viewer" in (tmp_path / "access.csv").read_text()


def test_more_users_cost_no_more_queries(admin, make_user, signed_in):
    client, counts = signed_in(admin), set()
    for number in range(3):
        limit(user := make_user(f"user{number}"))
        user.groups.add(Limit.objects.create(group=Group.objects.create(name=number)).group)
        with CaptureQueriesContext(connection) as queries:
            review(client)
            for path in ("users/user", "auth/group", "accounts/limit"):
                assert client.get(f"/admin/{path}/").status_code == 200
        counts.add(len(queries))
    assert len(counts) == 1
