from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("changes", "0003_stored_rules_and_set_up")]

    operations = [migrations.AddField("grant", "with_password", models.BooleanField(default=False))]
