"""What the migration makes of rules and requests that release 1.0 stored."""

from importlib import import_module

from django.apps import apps
from django.db import connection

from finance_portal.audit import log
from finance_portal.changes.models import Batch
from tests.support.actions import funds, submit
from tests.support.rules import rule

migration = import_module("finance_portal.changes.migrations.0003_stored_rules_and_set_up")


def test_stored_rules_keep_their_meaning(db):
    stored = rule()

    migration.keep_the_meaning_of_rules(apps, connection.schema_editor())

    stored.refresh_from_db()
    assert (stored.across_accounts, stored.covers_open_spend) == (False, False)


def test_set_up_has_ended_where_a_request_met_a_rule(shop, operator):
    def marked():
        Batch.objects.update(under_rules=False)
        migration.mark_requests_under_rules(apps, connection.schema_editor())
        return list(Batch.objects.order_by("pk").values_list("under_rules", flat=True))

    for action in ("added", "removed", "added"):
        submit(operator, funds(shop.balance, 1))
        log.record(f"approval_rule.{action}", actor=None)
    rule()
    assert marked() == [False, True, False]

    submit(operator, funds(shop.balance, 1))
    assert marked() == [False, True, False, True]

    rule()
    assert marked() == [True] * 4, "a rule that the log does not know was always there"
