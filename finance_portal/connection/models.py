from django.db import models


class Source(models.TextChoices):
    SANDBOX = "sandbox", "the sandbox"
    CRITEO = "criteo", "Criteo"


class Connection(models.Model):
    """One row, made by the first reply."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    source = models.CharField(max_length=16, choices=Source)
    deprecated_version = models.CharField(max_length=16, blank=True)
    deprecation = models.TextField(blank=True)
    announced = models.JSONField(default=list, help_text="What admins were told of that version.")

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_connection")]

    def __str__(self) -> str:
        return self.get_source_display()


class Consent(models.Model):
    """A Criteo user's consent to an authorization-code application."""

    # Of the address and client ID, so that a token is never shown to another server.
    application = models.CharField(max_length=64, primary_key=True)
    refresh_token = models.TextField(help_text="Encrypted.")
    granted_by = models.CharField(max_length=150)
    granted_at = models.DateTimeField()
    lapsed_at = models.DateTimeField(null=True)
    renewing_until = models.DateTimeField(null=True, help_text="One process's hold on the token.")

    def __str__(self) -> str:
        return f"Consent given by {self.granted_by}"

    @property
    def lapsed(self) -> bool:
        return self.lapsed_at is not None


class Checkup(models.Model):
    """One row: what the last check of the connection found, and whether another is wanted."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    requested_at = models.DateTimeField(null=True)
    due_at = models.DateTimeField(null=True)
    checked_at = models.DateTimeField(null=True)
    findings = models.JSONField(default=list)

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_checkup")]

    def __str__(self) -> str:
        return "Connection check"

    @property
    def failures(self) -> list[dict[str, str]]:
        return [each for each in self.findings if each["verdict"] == "failed"]
