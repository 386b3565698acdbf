from django.db import models

from finance_portal.core.text import words


class Entry(models.Model):
    """Holds names and IDs as text, so that it reads the same whatever changes later."""

    number = models.BigIntegerField(primary_key=True)
    at = models.DateTimeField(db_index=True)
    actor = models.CharField(max_length=255, help_text="The name at the time.")
    actor_id = models.BigIntegerField(null=True)
    source = models.CharField("from", max_length=64)
    request_id = models.CharField(max_length=32)
    action = models.CharField(max_length=64)
    account_id = models.CharField(max_length=64)
    subject = models.TextField()
    subject_id = models.CharField(max_length=64)
    reference = models.CharField(max_length=32, db_index=True)
    before = models.JSONField()
    after = models.JSONField()
    outcome = models.CharField(max_length=16)
    note = models.TextField()
    trace_id = models.CharField(max_length=100)
    hash = models.CharField(max_length=64)

    class Meta:
        verbose_name = "audit entry"
        verbose_name_plural = "audit entries"
        indexes = [
            models.Index(fields=["account_id", "-number"], name="audit_by_account"),
            models.Index(fields=["action", "-number"], name="audit_by_action"),
        ]

    def __str__(self) -> str:
        return f"{self.number}: {self.what}"

    @property
    def what(self) -> str:
        return words(self.action.replace(".", " "))

    @property
    def is_only_a_request(self) -> bool:
        """Whether its values are what was asked for, rather than what happened."""
        applied = self.action.startswith(("change.applied", "change.settled_as_applied"))
        applied |= self.action == "control_change.applied"
        return self.action.startswith(("change.", "control_change.")) and not applied

    @property
    def values(self) -> list[tuple[str, str, str]]:
        """Each label with its value before and after."""
        labels = sorted(self.before | self.after)
        return [(label, self.before.get(label, ""), self.after.get(label, "")) for label in labels]
