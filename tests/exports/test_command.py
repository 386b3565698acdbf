import json

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from finance_portal.audit.models import Entry
from tests.support.actions import funds, make, refresh
from tests.uploads.files import records


@pytest.fixture
def exported(capsysbinary):
    def export(*arguments):
        call_command("export", *arguments)
        return capsysbinary.readouterr().out

    return export


def test_json_has_the_promised_keys_with_exact_values(shop, operator, exported):
    change = make(operator, funds(shop.balance, "-10.50"))
    promised = {
        "balances": {
            "id": "18446744073709551617",
            "account_id": "90071992547409931",
            "name": "Spring",
            "currency": "USD",
            "deposited": "989.50",
            "spent": "250.25",
            "remaining": "739.25",
            "editable": True,
            "campaign_ids": [shop.campaign.id],
        },
        "fees": {
            "account_id": "90071992547409931",
            "demand_managed_rate": "0.10",
            "managed_service_rate": "0.15",
            "onsite_display_enabled": False,
            "onsite_sponsored_products_enabled": False,
        },
        "changes": {
            "reference": change.reference,
            "kind": "funds",
            "state": "applied",
            "balance_id": "18446744073709551617",
            "amount": "-10.50",
            "requested_by": "otto",
        },
    }

    for name, row in promised.items():
        found = json.loads(exported(name, "--format", "json"))
        assert row in [{key: each[key] for key in row} for each in found]


def test_writes_csv_by_default_and_is_audited(shop, exported):
    assert len(records(exported("campaigns"))) == 3
    assert Entry.objects.get(action="export.campaigns").actor == "Command line"


def test_the_extension_picks_the_format(shop, exported, tmp_path):
    exported("history", "--output", str(path := tmp_path / "h.XLSX"))

    assert dict(openpyxl.load_workbook(path)["About"].values)["Rows"] >= 6


def test_a_failure_leaves_the_earlier_file(shop, exported, tmp_path):
    (path := tmp_path / "b.xlsx").write_text("earlier")
    shop.balance.memo = "x" * 40_000
    refresh(full=True)

    with pytest.raises(CommandError, match="Export CSV instead"):
        exported("balances", "--output", str(path))

    assert path.read_text() == "earlier"


def test_a_missing_folder_is_named(db, exported, tmp_path):
    with pytest.raises(CommandError, match="does not exist"):
        exported("fees", "--output", str(tmp_path / "no" / "f.csv"))
    assert not Entry.objects.exists()


def test_a_month_is_refused_where_it_would_be_ignored(db, exported):
    with pytest.raises(CommandError, match="only for a statement"):
        exported("history", "--month", "2027-01")
