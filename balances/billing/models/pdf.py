"""What advertisers' statements carry, whom they go to, and which were sent."""

from django.conf import settings
from django.db import models
from django.urls import reverse

from balances.statements import months
from finance_portal.mail.models import Enclosure


class Letterhead(models.Model):
    """There is at most one."""

    name = models.CharField("retailer's name", max_length=100)
    details = models.TextField(
        "address", max_length=400, blank=True, help_text="Printed under the name, line by line."
    )
    logo = models.BinaryField(default=b"")
    reply_to = models.EmailField(
        "replies go to", blank=True, help_text="Where an advertiser's answer to the mail arrives."
    )
    paper_size = models.CharField(
        max_length=16, default="a4", choices={"a4": "A4", "us-letter": "US Letter"}
    )
    spell_out = models.BooleanField(
        "write a character that no font has as its code",
        default=False,
        help_text="Like [U+6771]. Otherwise a statement with such a character is not made.",
    )

    def __str__(self) -> str:
        return self.name


class Contacts(models.Model):
    """Whom an advertiser's statements are mailed to. The portal may not know the account."""

    account_id = models.CharField(max_length=64, primary_key=True)
    addresses = models.JSONField()

    class Meta:
        verbose_name_plural = "contacts"

    def __str__(self) -> str:
        return ", ".join(self.addresses)


class Edition(models.Model):
    """A statement that was prepared for mailing. Once it is sent, its file never changes."""

    month = models.DateField()
    account_id = models.CharField(max_length=64)
    account_name = models.TextField()
    version = models.PositiveSmallIntegerField(help_text="Above 1, it is a corrected one.")

    basis = models.CharField(
        max_length=64, blank=True, help_text="What it is right for. Empty until it is prepared."
    )
    problem = models.TextField(blank=True, help_text="Why it has no file.")
    file = models.OneToOneField(Enclosure, models.PROTECT, null=True, related_name="edition")
    digest = models.CharField(max_length=64, blank=True, help_text="Of its names and figures.")
    headline = models.JSONField(default=list, help_text="Pairs of a label and an amount.")

    sent_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    sent_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["month", "account_id", "version"], name="edition_once")
        ]
        indexes = [models.Index(fields=["month"], condition=models.Q(basis=""), name="edition_due")]

    def __str__(self) -> str:
        return f"Statement for {self.account_name}, {months.name(self.month)}"

    def get_absolute_url(self) -> str:
        return (
            f"{reverse('billing:pdf', args=[self.month, self.account_id])}?version={self.version}"
        )
