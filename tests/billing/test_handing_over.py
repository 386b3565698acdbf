import csv
import hashlib
import io
import json
from zipfile import ZipFile

import pytest
from django.core.management import CommandError, call_command

from balances.billing.models import ReleaseHandover
from balances.handover import billing_lines
from balances.handover.models import Customer, Holds, Layout
from balances.statements.models import LedgerAccount, Purpose
from finance_portal.accounts.models import Account
from finance_portal.audit.models import Entry
from tests.billing.releasing import JUNE, MAY, billing, release, report, spend
from tests.billing.support import store_report
from tests.exports.large import BROWSER, all_is_large, made_later

__all__ = ["all_is_large", "billing"]


@pytest.fixture
def june(billing, approver):
    """Its release has a debit for June and a credit for May."""
    account = Account.objects.create(pk="404", name="Alder Foods", currency="USD")
    Customer.objects.create(account=account, number="C-7")
    LedgerAccount.objects.create(purpose=Purpose.UNBILLED, code="1250", name="Unbilled")
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "90")
    store_report(JUNE, spend("2", "20", further={"Fee": "2.5"}, balance_name="=1+1"))
    return release(approver, JUNE)


@pytest.fixture
def hand_over(tmp_path):
    def run(layout, month="2026-06", name="lines.csv", **options):
        output = tmp_path / name
        call_command("export", "billing", month=month, layout=layout, output=output, **options)
        return output.read_bytes()

    return run


def test_the_presets(june, hand_over):
    def files(layout):
        with ZipFile(io.BytesIO(hand_over(layout, name="all.zip", again=True))) as archive:
            texts = {name: archive.read(name).decode("utf-8-sig") for name in archive.namelist()}
        return {name: text.splitlines()[1:] for name, text in texts.items()}

    debit = '"Retail media, June 2026, =1+1, PO-1"'
    credit = '"Correction for May 2026, Balance 1, PO-1"'
    assert files("Xero") == {
        "billing-B2606-1-xero.csv": [
            f"C-7,R2606-1-000001,PO-1,10/08/2026,09/09/2026,{debit},1,22.50,1250,,USD",
            f"C-7,C2606-1-000002,PO-1,10/08/2026,09/09/2026,{credit},1,-10.00,1250,,USD",
        ]
    }
    assert files("NetSuite") == {
        "billing-B2606-1-netsuite.csv": [
            f"R2606-1-000001,,C-7,08/10/2026,USD,PO-1,Retail media,{debit},1,22.50"
        ],
        "billing-B2606-1-netsuite-credits.csv": [
            f"C2606-1-000002,,C-7,08/10/2026,USD,PO-1,Retail media,{credit},1,10.00"
        ],
    }
    assert files("QuickBooks")["billing-B2606-1-quickbooks-USD-credits.csv"] == [
        f"C2606-1-000002,C-7,08/10/2026,09/09/2026,PO-1,Retail media,{credit},10.00"
    ]
    assert files("Plain")["billing-B2606-1-plain.csv"][0] == (
        "B2606-1-000001,R2606-1-000001,Debit,2026-08-10,2026-06,C-7,Alder Foods,PO-1,"
        f"{debit},USD,20.00,2.50,22.50"
    )


def test_every_field_is_filled_and_text_stays_text(june, hand_over):
    columns = "\n".join(f"{name} = {{{name}}}" for name in billing_lines.FIELDS)
    Layout.objects.create(holds=Holds.BILLING, name="All", columns=columns)
    debit, credit = csv.DictReader(io.StringIO(hand_over("All").decode()))
    assert [name for name, cell in debit.items() if not cell] == ["credit"]
    assert (debit["name"], credit["month_end"]) == ("'=1+1", "2026-05-31")


def test_a_second_hand_over_needs_a_word_and_has_only_what_is_new(june, approver, hand_over):
    digest = hashlib.sha256(hand_over("Xero")).hexdigest()
    assert ReleaseHandover.objects.get().sha256 == digest
    assert Entry.objects.get(action="billing.handed_over").after["SHA-256"] == digest
    with pytest.raises(CommandError, match=r"as Xero by the command line.*twice.*--again"):
        hand_over("Plain")
    report(MAY, "91")
    release(approver, JUNE)
    assert len(hand_over("Xero").splitlines()) == 2
    assert len(hand_over("Xero", again=True).splitlines()) == 4


def test_what_is_refused(june, hand_over, tmp_path):
    def refused(why, layout="Xero", **options):
        with pytest.raises(CommandError, match=why):
            hand_over(layout, **options)

    refused("No billing line was released under July 2026", month="2026-07")
    refused("this release is 2 files", "NetSuite")
    Customer.objects.all().delete()
    LedgerAccount.objects.all().delete()
    refused(r"No ledger account is set for: Unbilled receivable \(Retailer, USD\)")
    columns = "Who = {customer_number}\nSum = {amount} {currency}"
    Layout.objects.create(holds=Holds.BILLING, name="Strict", columns=columns)
    refused("Alder Foods has no customer number", "Strict")
    assert (ReleaseHandover.objects.count(), list(tmp_path.iterdir())) == (0, [])


def test_the_page_hands_over_once_and_a_large_release_in_a_worker(
    june, approver, operator, signed_in, all_is_large
):
    client, url, form = signed_in(approver), june.get_absolute_url(), {"layout": "Xero"}
    assert signed_in(operator).post(url, form).status_code == 403
    assert "B2606-1 have not been handed over" in client.get("/").text
    content = b"".join(made_later(client, client.post(url, form, headers=BROWSER)))
    assert "would bill it twice" in client.post(url, form).text
    assert b"".join(client.post(url, form | {"again": "on"})) == content
    assert ReleaseHandover.objects.filter(by=approver).count() == 2


def test_the_released_lines_are_an_export(june, approver, tmp_path):
    report(MAY, "95")
    release(approver, MAY, by_hand=True)

    def exported(**options):
        call_command("export", "billing-lines", output=tmp_path / "lines.json", **options)
        return json.loads((tmp_path / "lines.json").read_text())

    assert [row["amount"] for row in exported()] == ["100.00", "22.50", "-10.00"]
    credit = exported(month="2026-06")[-1]
    assert (credit["month"], credit["release"], credit["customer_number"]) == (
        "2026-05",
        "B2606-1",
        "C-7",
    )
    with pytest.raises(CommandError, match="YYYY-MM"):
        exported(month="June")


def test_an_admin_edits_a_preset_and_leaves_the_journals_alone(june, admin, signed_in, hand_over):
    client, path = signed_in(admin), "/admin/handover/billinglayout/add/"
    Layout.objects.create(name="Xero", columns="For = the journal")
    form = client.get(path, {"preset": "Xero"}).context["adminform"].form.initial
    form = {name: value for name, value in form.items() if value is not None}
    for wrong, why in [
        ("Sum = {amount} {currency}", "needs {customer}"),
        ("Who = {customer}\nSum = {unsigned_amount} {currency}", "will do with {type}"),
        ("Who = {customer}\nSum = {amount}", "or one file per currency"),
        ("Who = {movement}", "There is no field {movement}"),
    ]:
        assert why in client.post(path, form | {"columns": wrong}).text
    assert client.post(path, form | {"due_days": 14}).status_code == 302
    assert "Another layout has this name" in client.post(path, form).text
    assert b",24/08/2026," in hand_over("Xero")
