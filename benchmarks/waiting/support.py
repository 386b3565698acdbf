"""What these benchmarks share. Functions import models late, once a portal is set up."""

from datetime import date
from decimal import Decimal

BALANCES_PER_ACCOUNT = 25


def fill_mirror(balances: int) -> list:
    """Add balances that only the mirror has, which is quicker than importing them."""
    from balances.models import Balance
    from finance_portal.accounts.models import Account

    accounts = Account.objects.bulk_create(
        Account(id=str(9 * 10**8 + n), name=f"Account {n}", currency="USD")
        for n in range(-(-balances // BALANCES_PER_ACCOUNT))
    )
    figures = {"deposited": Decimal(500), "spent": Decimal(0), "remaining": Decimal(500)}
    return Balance.objects.bulk_create(
        (
            Balance(
                id=str(9 * 10**17 + 7919 * n + 1),
                account=accounts[n // BALANCES_PER_ACCOUNT],
                name=f"Balance {n}",
                currency="USD",
                start_date=date(2026, 1, 1),
                billing="bill_by_retailer",
                **figures,
            )
            for n in range(balances)
        ),
        batch_size=500,
    )


def person(name: str, role: str):
    from finance_portal.users.models import User

    return User.objects.get_or_create(username=name, role=role)[0]


def stored_upload(balances: list, memo: str):
    """A checked funds file with a row for each balance."""
    from finance_portal.uploads import services

    rows = (f"{each.pk},{n + 1}.00,{memo}" for n, each in enumerate(balances))
    content = "\n".join(["Balance ID,Amount,Memo", *rows]).encode()
    clerk = person("clerk", "operator")
    upload = services.preview(actor=clerk, kind="funds", name="rows.csv", content=content)
    services.store(upload=upload)
    return upload


def confirm(upload):
    from finance_portal.uploads import services

    return services.confirm(actor=upload.uploaded_by, upload=upload, seal=upload.report.seal)
