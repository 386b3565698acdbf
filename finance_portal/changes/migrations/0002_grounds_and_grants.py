import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("changes", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="approvalrule",
            name="across_accounts",
            field=models.BooleanField(
                default=True,
                help_text="A rule for one account counts that account alone.",
                verbose_name="adds up a person's day across accounts",
            ),
        ),
        migrations.AddField(
            model_name="approvalrule",
            name="covers_open_spend",
            field=models.BooleanField(
                default=True,
                help_text="For “Any movement of money”: mapping a campaign to an uncapped balance, or extending its dates, is above every threshold.",
                verbose_name="covers opening uncapped spend",
            ),
        ),
        migrations.AddField(
            model_name="batch",
            name="under_rules",
            field=models.BooleanField(
                default=False,
                help_text="An approval rule existed. The first such request ends set-up.",
            ),
        ),
        migrations.AddField(
            model_name="change",
            name="grounds",
            field=models.JSONField(
                blank=True, help_text="Why this very change needs approval, if it does.", null=True
            ),
        ),
        migrations.AddField(
            model_name="change",
            name="opens_spend",
            field=models.BooleanField(
                default=False, help_text="It lets campaigns spend from an uncapped balance."
            ),
        ),
        migrations.CreateModel(
            name="Grant",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "of",
                    models.CharField(
                        choices=[
                            ("sign_in", "Sign In"),
                            ("rights", "Rights"),
                            ("removal", "Removal"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "road",
                    models.CharField(
                        choices=[
                            ("set_up", "Set Up"),
                            ("alone", "Alone"),
                            ("seconded", "Seconded"),
                        ],
                        max_length=10,
                    ),
                ),
                ("earlier_email", models.EmailField(blank=True, max_length=254)),
                ("at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                (
                    "by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
    ]
