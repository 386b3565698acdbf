from django.conf import settings
from django.db import models
from django.utils import timezone

LONGEST_NAME = 40


class Token(models.Model):
    """It has no rights of its own: each call has those that its user has at that moment."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=LONGEST_NAME)
    digest = models.CharField(max_length=64, unique=True)
    ending = models.CharField(max_length=4, help_text="Of the secret, to tell tokens apart.")
    read_only = models.BooleanField(default=False)
    made_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="Who was shown the secret. Empty for a command on the server.",
    )
    made_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)
    used_at = models.DateTimeField(null=True)
    used_from = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.name

    @property
    def status(self) -> str:
        if self.revoked_at or not self.user.is_active:
            return "revoked"
        return "expired" if self.expires_at and self.expires_at <= timezone.now() else "active"

    @property
    def is_active(self) -> bool:
        return self.status == "active"
