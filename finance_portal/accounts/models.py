from datetime import UTC, date, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.conf import settings
from django.contrib.auth.models import Group
from django.db import models
from django.utils import timezone

from finance_portal.core.mirrored import Mirrored
from finance_portal.core.ordering import BY_NAME
from finance_portal.core.paths import path_to


class Account(Mirrored):
    name = models.TextField()
    type = models.TextField()
    subtype = models.TextField()
    company_name = models.TextField(blank=True)
    currency = models.CharField(max_length=3)
    time_zone = models.TextField()
    search_text = models.TextField(editable=False)
    retired_at = models.DateTimeField(
        "retired since",
        null=True,
        blank=True,
        help_text="An admin gave up on it, so it counts as gone although Criteo may list it.",
    )

    class Meta:
        indexes = [
            models.Index(BY_NAME, "id", name="account_by_name"),
            models.Index(fields=["currency"], name="account_by_currency"),
            models.Index(
                fields=["id"], condition=models.Q(gone_at__isnull=False), name="account_gone"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return path_to("accounts:detail", self.pk)

    @property
    def is_supply(self) -> bool:
        return self.type == "supply"

    @property
    def zone(self) -> tzinfo:
        try:
            return ZoneInfo(self.time_zone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            return UTC

    @property
    def zone_name(self) -> str:
        return str(self.zone).replace("_", " ")

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)


class Child(models.Model):
    """An account on a supply account's Private Market list. We may lack its consent."""

    parent = models.ForeignKey(Account, models.PROTECT, related_name="children")
    child_id = models.CharField(max_length=64, db_index=True)
    name = models.TextField()

    class Meta:
        verbose_name_plural = "children"
        constraints = [models.UniqueConstraint(fields=["parent", "child_id"], name="child_once")]

    def __str__(self) -> str:
        return self.name


class Limit(models.Model):
    """Confines a user, or a group's members, to these accounts. Several limits add up."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True)
    group = models.OneToOneField(Group, models.PROTECT, null=True, blank=True)
    accounts = models.ManyToManyField(Account, blank=True, related_name="limits")

    class Meta:
        verbose_name = "account limit"
        constraints = [
            models.CheckConstraint(
                condition=models.Q(user__isnull=True) ^ models.Q(group__isnull=True),
                name="limit_on_user_or_group",
                violation_error_message="Choose either a user or a group.",
            )
        ]

    def __str__(self) -> str:
        return str(self.user or f"Group {self.group}")
