import signal

# Every value of every model, as Python reads it: microseconds and decimal places included.
PRINT_EVERYTHING = """
import json
from django.apps import apps
for model in apps.get_models(include_auto_created=True):
    for row in model._base_manager.values_list():
        print(model._meta.label, json.dumps(row, sort_keys=True, default=str))
"""


def everything(portal, **environment):
    printed = portal.run("shell", "--no-imports", "--command", PRINT_EVERYTHING, **environment)
    return set(printed.splitlines())


def test_the_demo_moves_to_postgresql_value_for_value(install, empty_postgres):
    portal, target = install(), {"DATABASE_URL": empty_postgres}
    demo = portal.start("demo", "--port", 0, "--accounts", 12)
    demo.says("Ctrl-C stops everything")
    portal.environment["PORTAL_DATA_DIR"] = str(portal.data / "demo")
    assert "Stop it first" in portal.fails("move_to_postgres", **target)
    demo.stop(signal.SIGINT)
    before = everything(portal)
    assert len(before) > 500

    refusal = portal.fails("move_to_postgres", PORTAL_AUDIT_KEY="another", **target)
    assert "Nothing was moved" in refusal
    assert f"Moved {len(before):,} rows" in portal.run("move_to_postgres", **target)

    differing = everything(portal, **target) ^ before
    (added,) = (row for row in differing if "database.moved" in row)
    assert sorted(differing) == [added]
    # A new row needs the sequences to have moved on.
    add = ("adduser", "new", "--role", "viewer", "--password-stdin")
    portal.run(*add, stdin="a long password", **target)
    portal.run("verify_audit", **target)

    retired = portal.data / "demo" / "portal.sqlite3.moved"
    assert not retired.with_suffix("").exists()
    assert "has data already" in portal.fails("move_to_postgres", retired, **target)
