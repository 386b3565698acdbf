import json
from typing import Any, ClassVar

from django.conf import settings
from django.db import models
from django.db.models.fields.json import KeyTextTransform
from django.db.models.functions import Cast
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.webhooks import models as webhooks
from finance_portal.webhooks import outbox


class Condition(models.TextChoices):
    """The most urgent first."""

    NEEDS_PERSON = "needs_person", "Change needs a person"
    OUT_OF_FUNDS = "out_of_funds", "Out of funds"
    REFRESH_FAILING = "refresh_failing", "Refresh failing"
    LOW_FUNDS = "low_funds", "Low funds"
    UNFUNDED = "unfunded", "No funded balance"
    OUTSIDE_CHANGE = "outside_change", "Outside change"
    ENDING = "ending", "Ending with money left"


URGENT = (Condition.NEEDS_PERSON, Condition.OUT_OF_FUNDS, Condition.REFRESH_FAILING)


class Alert(models.Model):
    """One spell of a condition. If it clears and comes back, that is a new alert."""

    condition = models.CharField(max_length=20, choices=Condition)
    key = models.CharField(max_length=100, help_text="What it is about, within its condition.")
    account = models.ForeignKey(
        Account, models.PROTECT, null=True, help_text="Empty: the whole portal."
    )
    subject = models.TextField()
    detail = models.TextField()
    path = models.CharField(max_length=200)
    basis = models.TextField(blank=True, help_text="While this stays, it clears only by a margin.")
    search_text = models.TextField(editable=False)
    raised_at = models.DateTimeField(default=timezone.now, db_index=True)
    announced = models.BooleanField(default=False)
    cleared_at = models.DateTimeField(null=True)
    snoozed_until = models.DateTimeField(null=True)
    snoozed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["condition", "key"],
                condition=models.Q(cleared_at=None),
                name="alert_fires_once",
            )
        ]
        indexes = [
            # Every page counts the open ones, from this alone.
            models.Index(
                fields=["cleared_at", "snoozed_until", "account", "condition"], name="alert_open"
            ),
            models.Index(fields=["id"], condition=models.Q(announced=False), name="alert_new"),
        ]

    def __str__(self) -> str:
        return f"{self.get_condition_display()}: {self.subject}"

    @property
    def is_urgent(self) -> bool:
        return self.condition in URGENT

    @property
    def wants_funds(self) -> bool:
        """If so, its key is a balance's ID."""
        lacking = self.condition in (Condition.LOW_FUNDS, Condition.OUT_OF_FUNDS)
        return lacking and not self.cleared_at

    @property
    def status(self) -> str:
        if self.cleared_at:
            return "Cleared"
        return "Snoozed" if self.snoozed_until and self.snoozed_until > timezone.now() else "Open"


class Threshold(models.Model):
    """For a balance, an account or, with neither, the portal. An empty value is inherited."""

    account = models.ForeignKey(Account, models.PROTECT, null=True)
    balance = models.OneToOneField(Balance, models.PROTECT, null=True)
    low_days = models.PositiveSmallIntegerField(null=True)
    low_percent = models.PositiveSmallIntegerField(null=True)
    ending_days = models.PositiveSmallIntegerField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["account"], condition=models.Q(balance=None), name="one_account_threshold"
            )
        ]

    def __str__(self) -> str:
        return str(self.balance or self.account or "All accounts")


class Delivery(models.TextChoices):
    AT_ONCE = "at_once", "At once"
    DIGEST = "digest", "In a daily digest"
    NEVER = "never"


class Subscription(models.Model):
    """How a user gets alerts by e-mail. An empty choice follows their role."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True)
    changes = models.CharField(max_length=10, choices=Delivery, blank=True)
    others = models.CharField(max_length=10, choices=Delivery, blank=True)
    digested_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return str(self.user)

    @property
    def choices(self) -> dict[str, str]:
        usual = Delivery.DIGEST if self.user.is_operator else Delivery.NEVER
        return {
            "changes": self.changes or (Delivery.AT_ONCE if self.user.is_approver else usual),
            "others": self.others or usual,
        }

    def delivery_of(self, alert: Alert) -> str:
        return self.choices["changes" if alert.condition == Condition.NEEDS_PERSON else "others"]


class Webhooks(models.Manager["Webhook"]):
    def get_queryset(self) -> "models.QuerySet[Webhook]":
        return super().get_queryset().filter(form=webhooks.Form.SLACK)


class Webhook(webhooks.Endpoint):
    """The endpoint that gets alerts as messages."""

    objects: ClassVar[Webhooks] = Webhooks()

    class Meta:
        proxy = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.name, self.form = "Alert webhook", webhooks.Form.SLACK
        super().save(*args, **kwargs)

    @property
    def posts(self) -> "Posts":
        return Posts(of=self)


class Posts(models.Manager["Post"]):
    """Every post, or those `of` one webhook. They can be filtered by `webhook` and `text`."""

    def __init__(self, of: Webhook | None = None) -> None:
        super().__init__()
        self.of = of
        if of:
            self.model = Post

    def get_queryset(self) -> "models.QuerySet[Post]":
        posts = super().get_queryset().filter(endpoint__form=webhooks.Form.SLACK)
        body = Cast("body", models.JSONField())
        posts = posts.alias(  # type: ignore[no-redef]
            webhook=models.ExpressionWrapper(models.F("endpoint"), Post.endpoint.field),
            webhook_id=models.F("endpoint"),
            text=Cast(KeyTextTransform("text", body), models.TextField()),
        )
        return posts.filter(endpoint=self.of) if self.of else posts

    def create(self, **values: Any) -> "Post":
        return super().create(**values | ({"webhook": self.of} if self.of else {}))


class Post(webhooks.Delivery):
    """A message for the webhook. It goes with its webhook, so a new address gets no backlog."""

    objects: ClassVar[Posts] = Posts()

    class Meta:
        proxy = True

    @property
    def webhook(self) -> Webhook:
        return Webhook.objects.get(pk=self.endpoint_id)

    @webhook.setter
    def webhook(self, webhook: Webhook) -> None:
        self.endpoint = webhook

    @property
    def webhook_id(self) -> int:
        return self.endpoint_id

    @webhook_id.setter
    def webhook_id(self, pk: int) -> None:
        self.endpoint_id = pk

    @property
    def text(self) -> str:
        """As it is posted, so with Slack's escapes."""
        return str(json.loads(self.body)["text"])

    @text.setter
    def text(self, text: str) -> None:
        outbox.write_message(self, text)
