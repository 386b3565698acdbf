"""Adds each balance's memo to the text that it is searched by, as a refresh now does."""

import re
from typing import Any

from django.db import migrations

from finance_portal.core.text import searchable

REFERENCE_AT_END = re.compile(r"FP-[0-9A-Z]{10}\s*$")


def add_memos(apps: Any, schema_editor: Any) -> None:
    balances = apps.get_model("balances", "Balance").objects.using(schema_editor.connection.alias)
    rows = balances.exclude(memo="").values_list("pk", "search_text", "memo")
    for key, text, memo in list(rows):
        if words := REFERENCE_AT_END.sub("", memo):
            balances.filter(pk=key).update(search_text=f"{text}\n{searchable(words)}")


class Migration(migrations.Migration):
    dependencies = [("balances", "0001_initial")]

    operations = [migrations.RunPython(add_memos, migrations.RunPython.noop)]
