from typing import Any

from django.db import migrations


def keep_the_meaning_of_rules(apps: Any, schema_editor: Any) -> None:
    rules = apps.get_model("changes", "ApprovalRule").objects.using(schema_editor.connection.alias)
    rules.update(across_accounts=False, covers_open_spend=False)


def mark_requests_under_rules(apps: Any, schema_editor: Any) -> None:
    """Rules carry no dates, so the audit log, read backwards, says when there were any."""

    def rows(*model: str) -> Any:
        return apps.get_model(*model).objects.using(schema_editor.connection.alias)

    steps = {"approval_rule.added": -1, "approval_rule.removed": 1}
    entries = rows("audit", "Entry").filter(action__in=steps).order_by("-number")
    earlier, rules = rows("changes", "Batch").all(), rows("changes", "ApprovalRule").count()
    for action, at in entries.values_list("action", "at"):
        if rules > 0:
            earlier.filter(requested_at__gte=at).update(under_rules=True)
        earlier = rows("changes", "Batch").filter(requested_at__lt=at)
        rules += steps[action]
    if rules > 0:
        earlier.update(under_rules=True)


class Migration(migrations.Migration):
    dependencies = [("audit", "0002_triggers"), ("changes", "0002_grounds_and_grants")]

    operations = [
        migrations.RunPython(keep_the_meaning_of_rules, migrations.RunPython.noop),
        migrations.RunPython(mark_requests_under_rules, migrations.RunPython.noop),
    ]
