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

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_connection")]

    def __str__(self) -> str:
        return self.get_source_display()
