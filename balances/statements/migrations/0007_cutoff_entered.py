from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("balances", "0003_history_indexes"),
        ("statements", "0006_billing_report"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="cutoff",
            index=models.Index(
                condition=models.Q(("basis", "entered")), fields=["month"], name="cutoff_entered"
            ),
        ),
    ]
