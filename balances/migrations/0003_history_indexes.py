from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_retired"),
        ("balances", "0002_search_memos"),
        ("changes", "0005_batch_token"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="balance",
            index=models.Index(
                condition=models.Q(("history_loaded", False)),
                fields=["id"],
                name="balance_without_history",
            ),
        ),
        migrations.AddIndex(
            model_name="historyentry",
            index=models.Index(
                condition=models.Q(
                    ("type", "balance_name"),
                    ("type", "retailer_po_number"),
                    ("type", "balance_capped"),
                    ("type", "balance_uncapped"),
                    _connector="OR",
                ),
                fields=["id"],
                name="history_describing",
            ),
        ),
    ]
