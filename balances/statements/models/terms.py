from django.db import models

from finance_portal.accounts.models import Account

from .ledger import BILLERS


class Terms(models.TextChoices):
    PREPAID = "prepaid", "Prepaid"
    ARREARS = "arrears", "In arrears"
    NOT_OURS = "not_ours", "Not ours to book"


class TermsRule(models.Model):
    """How a biller's balances are booked. One for an account comes before one for all."""

    billed_by = models.CharField(max_length=24, choices=BILLERS, default="Retailer")
    account = models.ForeignKey(
        Account, models.PROTECT, null=True, blank=True, help_text="Empty: every account."
    )
    terms = models.CharField(max_length=16, choices=Terms)
    since = models.DateField(
        "from the month", null=True, blank=True, help_text="Empty: every month that is open."
    )
    restates = models.BooleanField(
        "also correct earlier months",
        default=False,
        help_text=(
            "The first open month reverses what was posted on other terms, revenue included, "
            "and posts it on these. Otherwise only the unspent funds are reclassified."
        ),
    )
    inherited = models.BooleanField(
        default=False, editable=False, help_text="Release 1.0's treatment, which nobody chose."
    )

    class Meta:
        verbose_name = verbose_name_plural = "terms"

    def __str__(self) -> str:
        return f"{self.billed_by}, {self.account or 'every account'}: {self.get_terms_display()}"


class ValueAddRule(models.Model):
    """Criteo does not document whether a balance's spend includes value add. At most one row."""

    in_spend = models.BooleanField(
        "Criteo's spend includes value add",
        default=False,
        help_text=(
            "On: half of the spend after a grant is value add, until the grant is used up. "
            "Off: only spend that passes the deposit is."
        ),
    )

    class Meta:
        verbose_name = verbose_name_plural = "treatment of value add"

    def __str__(self) -> str:
        return "One for one with funds" if self.in_spend else "After the funds"
