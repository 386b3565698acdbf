"""The alert webhook becomes an endpoint, and its posts that endpoint's deliveries."""

import json
from typing import Any

from django.db import migrations


def move(apps: Any, schema_editor: Any) -> None:
    endpoints = apps.get_model("webhooks", "Endpoint").objects
    deliveries = apps.get_model("webhooks", "Delivery")
    for webhook in apps.get_model("alerts", "Webhook").objects.all():
        posts = apps.get_model("alerts", "Post").objects.filter(webhook=webhook.pk).order_by("pk")
        last = posts.exclude(attempts=0).last()
        # The address stays encrypted, so the migration needs no key.
        endpoint = endpoints.create(
            name="Alert webhook",
            form="slack",
            encrypted_url=webhook.encrypted_url,
            set_by_id=webhook.set_by_id,
            set_at=webhook.set_at,
            tried_at=last and (last.sent_at or last.created_at),
            error=last.error if last else "",
        )
        deliveries.objects.bulk_create(
            deliveries(
                endpoint_id=endpoint.pk,
                type="slack.message",
                subject=post.text.partition("\n")[0],
                body=json.dumps({"text": post.text, "mrkdwn": False, "unfurl_links": False}),
                created_at=post.created_at,
                due_at=post.due_at,
                attempts=post.attempts,
                sent_at=post.sent_at,
                error=post.error,
            )
            for post in posts
        )


class Migration(migrations.Migration):
    dependencies = [("alerts", "0001_initial"), ("webhooks", "0001_initial")]
    operations = [migrations.RunPython(move)]
