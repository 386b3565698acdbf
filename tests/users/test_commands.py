import io

import pytest
from django.core.management import CommandError, call_command

from finance_portal.users.models import User

from .steps import NEW_PASSWORD, audited, enrol, is_in, sign_in, whole_log


@pytest.fixture
def run(db, monkeypatch, capsys):
    def command(*arguments, stdin=NEW_PASSWORD):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{stdin}\n"))
        call_command(*arguments)
        return capsys.readouterr().out

    return command


def test_adduser(run):
    said = run("adduser", "kim", "--role=approver", "--email=Kim@Example.com", "--password-stdin")
    assert said == "Added kim as approver.\n"
    assert is_in(sign_in("kim@example.com", NEW_PASSWORD))
    assert audited("user.added", "source", "after") == [
        ("command line", {"Role": "Approver", "E-mail": "kim@example.com"})
    ]


def test_adduser_without_a_password(run):
    assert "changepassword kim" in run("adduser", "kim", "--role=viewer")
    assert not User.objects.get().has_usable_password()


@pytest.mark.parametrize(
    ("arguments", "password", "error"),
    [
        (["VERA"], NEW_PASSWORD, "name already exists"),
        (["kim", "--email=VERA@example.com"], NEW_PASSWORD, "address already exists"),
        (["kim", "--email=nonsense"], NEW_PASSWORD, "valid email"),
        (["two words"], NEW_PASSWORD, "valid username"),
        (["k\udcffm"], NEW_PASSWORD, "cannot be typed"),
        (["kim"], "", "too short"),
        (["kim"], "xy" * 200, "at most 256"),
        (["kim"], "long enough\0", "cannot be typed"),
        (["kim"], "long enough\udcff", "cannot be typed"),
    ],
    ids=range(9),
)
def test_adduser_refuses(run, viewer, arguments, password, error):
    with pytest.raises(CommandError, match=error):
        run("adduser", *arguments, "--role=viewer", "--password-stdin", stdin=password)
    assert User.objects.count() == 1


def test_changepassword(run, viewer):
    session = sign_in(viewer)
    run("changepassword", "vera", "--password-stdin")
    assert (is_in(session), is_in(sign_in(viewer, NEW_PASSWORD))) == (False, True)
    assert audited("user.", "action", "source") == [("user.password_set", "command line")]
    assert NEW_PASSWORD not in whole_log()


def test_reset_two_step(run, viewer):
    enrol(sign_in(viewer))
    run("reset_two_step", "vera")
    assert is_in(sign_in(viewer))


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        (["changepassword", "nobody"], "no user called nobody"),
        (["changepassword", "vera"], "--password-stdin"),
        (["reset_two_step", "vera"], "does not use two-step"),
        (["createsuperuser", "--noinput", "--username=root"], "adduser NAME --role admin"),
    ],
)
def test_refusals(run, viewer, arguments, error):
    with pytest.raises(CommandError, match=error):
        run(*arguments)
