import pytest
from django.contrib.admin import site
from django.contrib.auth.models import Group
from django.test import Client

from finance_portal.accounts.access import afresh, limit_of
from finance_portal.accounts.models import Limit
from finance_portal.users.models import User
from tests.support.actions import limit

from .steps import NEW_PASSWORD, TWICE, audited, enrol, is_in, sign_in, whole_log

USERS, GROUPS, LIMITS = "/admin/users/user/", "/admin/auth/group/", "/admin/accounts/limit/"
LOCK_OUT = "no active admin who sees every account"


@pytest.fixture
def client(admin, signed_in):
    return signed_in(admin)


@pytest.fixture
def limited_group(db):
    return Limit.objects.create(group=Group.objects.create(name="Tea")).group


def edit(client, user, **changes):
    values = {"username": user.username, "email": user.email, "role": user.role, "is_active": True}
    return client.post(f"{USERS}{user.pk}/change/", values | changes)


def test_adding_a_user(client):
    data = {"username": "kim", "email": "Kim@Example.com", "role": "operator", **TWICE}
    client.post(f"{USERS}add/", data)
    assert is_in(sign_in("kim@example.com", NEW_PASSWORD))
    [(actor, after)] = audited("user.added", "actor", "after")
    assert (actor, after["Role"], after["Sees"]) == ("adam", "Operator", "Every account")
    assert NEW_PASSWORD not in whole_log()


@pytest.mark.parametrize(
    ("values", "error"),
    [
        ({"username": "ADAM"}, "already exists"),
        ({"username": ""}, "required"),
        ({"email": "ADAM@example.com"}, "already exists"),
        ({"password2": ""}, "passwords differ"),
        ({"password1": "short", "password2": "short"}, "too short"),
        ({"password1": "", "password2": ""}, "cannot sign in"),
    ],
)
def test_a_bad_new_user(client, values, error):
    data = {"username": "kim", "role": "viewer", **TWICE, **values}
    assert error in client.post(f"{USERS}add/", data).text
    assert User.objects.count() == 1


def test_changing_and_deactivating(client, viewer):
    session = sign_in(viewer)
    edit(client, viewer, role="approver", is_active=False)
    assert not is_in(session)
    assert audited("user.changed", "before", "after") == [
        ({"Role": "Viewer", "Active": "Yes"}, {"Role": "Approver", "Active": "No"})
    ]


def test_users_are_never_deleted(client, viewer):
    assert client.post(f"{USERS}{viewer.pk}/delete/", {"post": "yes"}).status_code == 403


def test_setting_a_password_and_resetting_two_step(client, viewer):
    enrol(session := sign_in(viewer))
    client.post(f"{USERS}{viewer.pk}/two-step/")
    assert not is_in(session)
    client.post(f"{USERS}{viewer.pk}/password/", TWICE)
    assert is_in(sign_in(viewer, NEW_PASSWORD))
    assert audited("user.", "action", "actor")[1:] == [
        ("user.two_step_reset", "adam"),
        ("user.password_set", "adam"),
    ]


def test_admins_have_no_short_cut_to_their_own_sign_in(admin):
    enrol(client := sign_in(admin))
    for path in (f"{USERS}{admin.pk}/password/", "/admin/password_change/"):
        assert client.post(path, TWICE).url == "/auth/password/change/"
    assert "under Your account" in client.post(f"{USERS}{admin.pk}/two-step/", follow=True).text
    assert edit(client, admin, email="other@example.com").status_code == 302
    assert afresh(admin).email == "adam@example.com"
    client.post("/admin/logout/", follow=True)
    assert audited("sign_in.ended", "actor") == ["adam"]


def test_admin_has_no_sign_in_of_its_own(admin):
    assert Client().get("/admin/", follow=True).request["PATH_INFO"] == "/auth/login/"
    assert Client().post("/admin/login/", {"username": "adam"}).url.startswith("/auth/login/")


def test_the_last_unlimited_admin_stays(client, admin, make_user, limited_group):
    limit(make_user("limited", "admin"))
    make_user("former", "admin", is_active=False)
    for change in ({"is_active": False}, {"role": "approver"}, {"groups": [limited_group.pk]}):
        assert LOCK_OUT in edit(client, admin, **change).text
    group = admin.groups.create(name="Admins")
    for holder in ({"user": admin.pk}, {"group": group.pk}):
        assert LOCK_OUT in client.post(f"{LIMITS}add/", holder).text
    make_user("second", "admin")
    assert edit(client, admin, role="approver").status_code == 302


def test_limited_admins_and_other_roles_are_kept_out(make_user, approver, viewer, signed_in):
    limit(limited := make_user("limited", "admin"))
    own = [f"{USERS}{viewer.pk}/{page}/" for page in ("change", "password", "two-step")]
    for client in (signed_in(limited), signed_in(approver)):
        for path in [USERS, GROUPS, LIMITS, f"{LIMITS}{limited.limit.pk}/delete/", *own]:
            assert client.get(path, follow=True).status_code == 403
            assert client.post(path, {"post": "yes", **TWICE}, follow=True).status_code == 403


def test_allauth_has_no_admin_pages():
    assert [model for model in site._registry if model.__module__.startswith("allauth")] == []


def test_a_limit_is_audited_and_stays_with_its_holder(client, shop, viewer, operator):
    client.post(f"{LIMITS}add/", {"user": viewer.pk, "accounts": [shop.account.id]})
    assert limit_of(afresh(viewer)) == {shop.account.id}
    client.post(f"{LIMITS}{Limit.objects.get().pk}/change/", {"user": operator.pk})
    assert limit_of(afresh(viewer)) == set()
    assert audited("limit.", "subject", "after") == [
        ("vera", {"Accounts": f"Alder Foods ({shop.account.id})"}),
        ("vera", {"Accounts": "None"}),
    ]


def test_a_limit_needs_one_holder(client):
    assert "either a user or a group" in client.post(f"{LIMITS}add/").text


def test_removing_a_limit_names_who_gains(client, viewer, operator, limited_group):
    limited_group.users.set([viewer, operator])
    limit(operator)
    path = f"{LIMITS}{limited_group.limit.pk}/delete/"
    assert "this limit, vera will see every account" in client.get(path).text
    client.post(path, {"post": "yes"})
    assert audited("limit.removed", "subject") == ["Group Tea"]
    assert audited("user.changed", "subject", "after") == [("vera", {"Sees": "Every account"})]


def test_leaving_the_last_limited_group_needs_a_tick(client, viewer, limited_group):
    limited_group.users.add(viewer)
    assert "nothing limits vera" in edit(client, viewer).text
    assert limit_of(afresh(viewer)) is not None
    edit(client, viewer, widen=True)
    assert audited("user.changed", "after") == [{"Groups": "", "Sees": "Every account"}]


def test_only_a_group_without_a_limit_can_be_removed(client, limited_group):
    client.post(f"{GROUPS}add/", {"name": "Spare"})
    for group in Group.objects.all():
        client.post(f"{GROUPS}{group.pk}/delete/", {"post": "yes"})
    assert Group.objects.get() == limited_group
    assert audited("group.") == ["group.added", "group.removed"]


def test_the_account_picker_takes_any_text(client, shop):
    query = {"app_label": "accounts", "model_name": "limit", "field_name": "accounts"}
    assert client.get("/admin/autocomplete/", query | {"term": "a\0"}).json()["results"] == []
