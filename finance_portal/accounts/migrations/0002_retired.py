from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="account",
            name="retired_at",
            field=models.DateTimeField(
                blank=True,
                help_text="An admin gave up on it, so it counts as gone although Criteo may list it.",
                null=True,
                verbose_name="retired since",
            ),
        ),
    ]
