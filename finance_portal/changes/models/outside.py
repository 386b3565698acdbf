from django.conf import settings
from django.db import models
from django.utils import timezone

from finance_portal.accounts.models import Account


class OutsideChange(models.Model):
    """Something that changed at Criteo and not through the portal."""

    account = models.ForeignKey(Account, models.PROTECT)
    subject_id = models.CharField(max_length=64)
    subject = models.TextField()
    path = models.CharField(max_length=200, help_text="The subject's page.")
    what = models.TextField()
    before = models.TextField(blank=True)
    after = models.TextField(blank=True)
    made_by = models.TextField(blank=True, help_text="Criteo's user name, where it gives one.")
    made_at = models.DateTimeField(null=True)
    found_at = models.DateTimeField(default=timezone.now)
    acknowledged_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True)
    acknowledged_at = models.DateTimeField(null=True, db_index=True)

    def __str__(self) -> str:
        return f"{self.subject}: {self.what}"
