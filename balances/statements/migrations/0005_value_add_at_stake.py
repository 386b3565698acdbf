from django.db import migrations

import finance_portal.core.money


class Migration(migrations.Migration):
    dependencies = [("statements", "0004_triggers")]

    operations = [
        migrations.AddField(
            model_name="tieout",
            name="value_add_at_stake",
            field=finance_portal.core.money.MoneyField(
                default=0,
                help_text="The revenue to date that depends on the treatment of value add.",
            ),
        ),
    ]
