"""Walks every route of the API as each role, a stranger and an outsider."""

import pytest

from finance_portal.api import urls
from finance_portal.changes.models import Change
from finance_portal.users.models import Role
from tests.api.scene import bodies, operations, set_scene
from tests.support.actions import limit, our_writes
from tests.support.api import Caller, caller, problem


@pytest.fixture
def parts(shop, world, operator):
    return set_scene(shop, world, operator)


@pytest.fixture
def walk(shop, parts):
    def call_each(program):
        replies = {}
        # Previews first, since a request can make its own preview impossible.
        for name, (method, path) in sorted(
            operations().items(), key=lambda o: "preview" not in o[0]
        ):
            path, body = path.format(**parts), bodies(shop).get(name.removeprefix("preview_"))
            replies[name] = program.get(path) if method == "GET" else program.post(path, body)
        return replies

    return call_each


@pytest.fixture
def secrets(shop, parts):
    words = ["Alder", "Spring", "Summer", "Oat bars", "1007.00"]
    return [*words, shop.account.id, shop.balance.id, parts["reference"]]


def statuses(replies):
    return {name: reply.status_code for name, reply in replies.items()}


def only_reads():
    return {name: 200 if method == "GET" else 403 for name, (method, _) in operations().items()}


def records(world):
    return list(Change.objects.order_by("pk").values()), len(our_writes(world))


def test_the_document_has_every_route():
    assert {each.name for each in urls.calls} - set(operations()) == {"openapi-json", "reference"}


def test_a_stranger_gets_nothing(walk):
    assert {problem(reply)[:2] for reply in walk(Caller("x")).values()} == {
        (401, "unauthenticated")
    }


@pytest.mark.parametrize(("role", "read_only"), [(Role.VIEWER, False), (Role.ADMIN, True)])
def test_a_viewer_or_a_read_only_token_changes_nothing(walk, world, make_user, role, read_only):
    before = records(world)

    replies = walk(caller(make_user("someone", role), read_only=read_only))

    assert (statuses(replies), records(world)) == (only_reads(), before)


@pytest.mark.parametrize("role", Role.OPERATOR.and_above())
def test_the_other_roles_read_and_request(walk, make_user, role, secrets):
    replies = walk(caller(make_user("someone", role)))

    # The change to cancel is someone else's.
    cancelling = {"cancel_change": 403 if role == Role.OPERATOR else 200}
    assert statuses(replies) == dict.fromkeys(operations(), 200) | cancelling
    # The control for the outsider's walk.
    text = "".join(reply.text for reply in replies.values())
    assert [secret for secret in secrets if secret not in text] == []


def test_an_outsider_sees_and_changes_nothing_of_another_account(walk, shop, world, admin, secrets):
    limit(admin, shop.other_account)
    before = records(world)

    replies = walk(caller(admin))

    for name, (_, path) in operations().items():
        names_a_record = "{" in path.replace("{month}", "")
        assert replies[name].status_code == (404 if names_a_record else 200), name
        assert [secret for secret in secrets if secret in replies[name].text] == [], name
    assert records(world) == before
