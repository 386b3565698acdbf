import pytest
from django.core.management import get_commands

from finance_portal.usage import COMMANDS

LISTED = [name for commands in COMMANDS.values() for name in commands]


def test_every_command_for_people_is_listed():
    apps = ("finance_portal", "balances", "fees")
    ours = {name for name, app in get_commands().items() if app.startswith(apps)}
    assert sorted(LISTED) == sorted({"migrate"} | ours - {"createsuperuser", "seed_demo"})


@pytest.mark.parametrize("arguments", [[], ["--help"]])
def test_help_lists_them_in_order_whatever_the_settings(install, arguments):
    portal = install(PORTAL_PRODUCTION="ture")

    said = portal.run(*arguments)

    assert [line.split()[0] for line in said.splitlines() if line.startswith("  ")] == LISTED
    assert list(portal.folder.iterdir()) == []


@pytest.mark.parametrize(
    ("question", "answer"), [("adduser --help", "--role"), ("help --commands", "\nflush\n")]
)
def test_other_help_creates_nothing_either(install, question, answer):
    portal = install()

    assert answer in portal.run(*question.split())
    assert list(portal.folder.iterdir()) == []
