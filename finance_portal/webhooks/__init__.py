"""Tells other systems what happened, by Standard Webhooks or in Slack's form.

    an app's transaction → outbox → Delivery rows → delivering → posting → the endpoint
                                                         └→ outcomes

`addresses` says where a post may go, `signing` signs it, and `services` is what admins do.
"""
