from django.db import models

BILLERS = [(name, name) for name in ("Retailer", "Criteo", "Retailer budget", "Unknown")]


class Purpose(models.TextChoices):
    RECEIVABLE = "receivable", "Receivable from advertisers"
    FUNDS = "funds", "Advertisers' unspent funds"
    REVENUE = "revenue", "Media revenue"
    VALUE_ADD_COST = "value_add_cost", "Cost of value add"
    VALUE_ADD_GRANTED = "value_add_granted", "Value add granted"
    OPENING = "opening", "Opening balances"
    UNBILLED = "unbilled", "Unbilled receivable"
    WRITTEN_OFF = "written_off", "Unspent funds written off"
    FEE_REVENUE = "fee_revenue", "Fee revenue"
    NOT_BILLED = "not_billed", "Credits and other spend not billed"


class LedgerAccount(models.Model):
    """Where the journal posts. One for who bills comes before one for a currency."""

    purpose = models.CharField(max_length=24, choices=Purpose)
    billed_by = models.CharField(
        max_length=24, choices=BILLERS, blank=True, help_text="Empty: whoever bills."
    )
    currency = models.CharField(max_length=3, blank=True)
    code = models.CharField(max_length=64, help_text="As in your chart of accounts.")
    name = models.CharField(max_length=200)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["purpose", "billed_by", "currency"], name="ledger_account_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.name}"
