import django.db.models.deletion
from django.db import migrations, models

import balances.billing.models.fields
import finance_portal.core.money
import finance_portal.core.ordering


class Migration(migrations.Migration):
    dependencies = [
        ("billing", "0002_triggers"),
    ]

    operations = [
        migrations.CreateModel(
            name="Difference",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("account_id", models.CharField(max_length=64)),
                ("balance_id", models.CharField(max_length=64)),
                ("currency", models.CharField(max_length=3)),
                ("account_name", models.TextField()),
                ("balance_name", models.TextField()),
                ("is_new", models.BooleanField()),
                ("is_gone", models.BooleanField()),
                ("size", models.FloatField(help_text="Of its largest change, only to sort by.")),
                (
                    "figures",
                    models.JSONField(help_text="Each a `Change`, with its amounts as text."),
                ),
                (
                    "words",
                    models.JSONField(help_text="Each a label, and its text before and after."),
                ),
            ],
        ),
        migrations.CreateModel(
            name="VersionComparison",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "against",
                    models.TextField(
                        help_text="While the version waits, the stamp of those in use."
                    ),
                ),
                ("ready", models.BooleanField(default=False)),
                ("before", balances.billing.models.fields.ExactMapField(default=dict)),
                ("after", balances.billing.models.fields.ExactMapField(default=dict)),
            ],
        ),
        migrations.RemoveIndex(
            model_name="draftline",
            name="draft_line_due",
        ),
        migrations.RemoveIndex(
            model_name="total",
            name="total_by_account",
        ),
        migrations.AddField(
            model_name="drafttotal",
            name="debits",
            field=finance_portal.core.money.MoneyField(
                default=0, help_text="The part of `due` that is not credited."
            ),
        ),
        migrations.AddField(
            model_name="drafttotal",
            name="lines_due",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="drafttotal",
            name="without_po",
            field=models.PositiveIntegerField(default=0, help_text="Debits with no PO number."),
        ),
        migrations.AddField(
            model_name="reconciliation",
            name="counts",
            field=models.JSONField(
                help_text="Of its ties of each kind, in all accounts.", null=True
            ),
        ),
        migrations.AddField(
            model_name="total",
            name="matched",
            field=models.BooleanField(
                default=False,
                help_text="On reading it, the portal had this balance in this account.",
            ),
        ),
        migrations.AddIndex(
            model_name="draftline",
            index=models.Index(
                models.F("draft"),
                finance_portal.core.ordering.Alphabetical("search_text"),
                models.F("id"),
                condition=models.Q(("due", 0), _negated=True),
                name="draft_line_due",
            ),
        ),
        migrations.AddIndex(
            model_name="releasedline",
            index=models.Index(fields=["release", "currency", "amount"], name="released_amounts"),
        ),
        migrations.AddIndex(
            model_name="tie",
            index=models.Index(
                models.F("month"),
                models.Func("difference", template="ABS(COALESCE(%(expressions)s, 0))"),
                models.F("id"),
                name="tie_by_difference",
            ),
        ),
        migrations.AddIndex(
            model_name="tie",
            index=models.Index(
                condition=models.Q(("verdict", "differs")), fields=["month"], name="tie_differing"
            ),
        ),
        migrations.AddIndex(
            model_name="total",
            index=models.Index(
                condition=models.Q(("stands", True)),
                fields=["month", "account_id"],
                name="total_by_account",
            ),
        ),
        migrations.AddIndex(
            model_name="total",
            index=models.Index(
                condition=models.Q(("matched", True), _negated=True),
                fields=["report"],
                name="total_unmatched",
            ),
        ),
        migrations.AddIndex(
            model_name="total",
            index=models.Index(
                condition=models.Q(
                    models.Q(("credit", 0), _negated=True),
                    models.Q(("value_add", 0), _negated=True),
                    ("unbillable", True),
                    _connector="OR",
                ),
                fields=["report"],
                name="total_rare",
            ),
        ),
        migrations.AddField(
            model_name="versioncomparison",
            name="report",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="comparisons",
                to="billing.report",
            ),
        ),
        migrations.AddField(
            model_name="difference",
            name="comparison",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="differences",
                to="billing.versioncomparison",
            ),
        ),
        migrations.AddIndex(
            model_name="difference",
            index=models.Index(fields=["comparison", "-size", "id"], name="difference_by_size"),
        ),
    ]
