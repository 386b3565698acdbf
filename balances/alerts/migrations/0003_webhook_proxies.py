"""Apart from the copying, since PostgreSQL alters no table that has checks pending."""

from django.db import migrations

PROXY = {"proxy": True, "indexes": [], "constraints": []}


class Migration(migrations.Migration):
    dependencies = [("alerts", "0002_webhook_as_endpoint")]
    operations = [
        migrations.DeleteModel("Post"),
        migrations.DeleteModel("Webhook"),
        migrations.CreateModel("Webhook", [], PROXY, bases=("webhooks.endpoint",)),
        migrations.CreateModel("Post", [], PROXY, bases=("webhooks.delivery",)),
    ]
