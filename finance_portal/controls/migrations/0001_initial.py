import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Amendment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=32)),
                (
                    "params",
                    models.JSONField(
                        help_text="Emptied at the end, as it may hold a password's hash."
                    ),
                ),
                (
                    "target",
                    models.TextField(
                        help_text="A new request takes the place of one with this target."
                    ),
                ),
                ("title", models.TextField()),
                (
                    "seen",
                    models.CharField(
                        help_text="A digest of the record as it was then.", max_length=64
                    ),
                ),
                ("before", models.JSONField(default=dict)),
                ("after", models.JSONField(default=dict)),
                ("found", models.JSONField(default=list, help_text="Its effects.")),
                (
                    "account_ids",
                    models.JSONField(default=list, help_text="The accounts that it names."),
                ),
                ("requested_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "Waiting"),
                            ("applied", "Applied"),
                            ("declined", "Declined"),
                            ("withdrawn", "Withdrawn"),
                            ("lapsed", "Lapsed"),
                        ],
                        db_index=True,
                        default="waiting",
                        max_length=10,
                    ),
                ),
                (
                    "alone",
                    models.BooleanField(default=False, help_text="There is no second person."),
                ),
                (
                    "due_at",
                    models.DateTimeField(
                        help_text="When it takes effect if alone, and otherwise lapses."
                    ),
                ),
                ("note", models.TextField(blank=True)),
                ("finished_at", models.DateTimeField(null=True)),
                (
                    "requested_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
    ]
