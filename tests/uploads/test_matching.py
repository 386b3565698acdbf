"""Columns that the portal does not know: when it asks, and what it does with the answer."""

from datetime import date, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError
from django.utils import timezone

from finance_portal.audit.models import Entry
from finance_portal.uploads import services
from finance_portal.uploads.answers import Answers
from finance_portal.uploads.errors import ColumnsInDoubt, UnreadableFile, WarningsNotAccepted
from finance_portal.uploads.models import SavedMatching, Upload
from tests.sheets.workbooks import Tab, xlsx
from tests.support.actions import work
from tests.uploads.files import (
    FUNDS_HEADER,
    as_csv,
    as_xlsx,
    command,
    confirm,
    remarks,
    statuses,
    upload,
)

LEDGER = ("Balance ID", "Amount", "Dr/Cr")
SIDES = Answers(meanings={"Debit": "add", "Credit": "remove"})


def amounts(found):
    return [entry.amount for entry in found.report.entries]


def later():
    return timezone.localdate() + timedelta(days=40)


def question(user, *rows, **options):
    with pytest.raises(ColumnsInDoubt) as doubt:
        upload(user, *rows, **options)
    return str(doubt.value)


def test_common_headings_need_no_question(shop, operator):
    day = later()
    for header, add, remove in (
        (("Balance ID", "Top-up", "Action", "Value date"), "Add", "Withdrawal"),
        (("ID du solde", "Montant (USD)", "Sens", "Date de valeur"), "Ajouter", "RETRAIT"),
        (("Guthaben-ID", "Betrag in $", "Aktion", "Gültig ab"), "Aufladen", "abziehen"),
    ):
        rows = [(shop.second.id, 5, add, day), (shop.second.id, 6, remove, day)]
        found = upload(operator, header, *rows)
        assert [(it.amount, it.effective_on) for it in found.report.entries] == [
            (5, day),
            (-6, day),
        ]

    rows = [(shop.second.id, 5, "-"), (shop.second.id, 0, 6), (shop.second.id, "-", "-")]
    found = upload(operator, ("Balance ID", "Add", "Remove"), *rows, (shop.second.id, 1, 2))
    assert (amounts(found)[:2], statuses(found)[2:]) == ([5, -6], ["unchanged", "invalid"])
    assert [side[1:] for side in found.report.sides] == [(1, 1)]


def test_a_column_that_could_change_the_meaning_is_asked_about(shop, operator):
    day = later()
    for heading, first, second in (
        ("Type", "Top-up", "Refund"),
        ("What", "add budget", "remove budget"),
        ("Art", "Gutschrift", "Lastschrift"),
        ("Kz", "S", "H"),
        ("Tipo", "Abono", "Cargo"),
        ("Operacja", "zasilenie", "zmniejszenie"),
        ("種別", "増額", "減額"),
        ("", "+", "-"),
        ("Factor", "1", "-1"),
        ("Is refund?", "", "x"),
        ("Comment", "", "Remove"),
        ("Refund amount", "", "3"),
        ("Debit", "5", "3"),
        ("Revised amount", "7", ""),
        ("Pay on", "", day),
        ("Hold until", day, ""),
        ("Requested date", day, ""),
        ("Wann", "nächste Woche", ""),
        ("Fecha", f"{day:%d/%m/%Y}", ""),
        ("Cur.", "USD", "EUR"),
        ("Betrag", "7", "8"),
        ("Reason", "Launch", "Partial refund"),
        ("To balance", shop.balance.id, shop.balance.id),
        ("Laji", "Hyvitys", "Hyvitys"),
        ("Päivä", f"4. maaliskuuta {day.year + 1}", ""),
        ("Release", "4 March", "5 March"),
        ("Day", "4", "15"),
        ("Muutos", "", "Vähennys"),
        ("Kierros", "-", "Takaisin"),
    ):
        rows = [(shop.second.id, 5, first), (shop.second.id, 6, second)]
        name = f"“{heading}”" if heading else "Column C"
        assert name in question(operator, (*FUNDS_HEADER, heading), *rows)
    rows = [(shop.second.id, 5, "0.00"), (shop.second.id, "", 6), ("Total", 5, 6)]
    assert "rows that have no amount" in question(operator, (*FUNDS_HEADER, "Terhelés"), *rows)


def test_a_column_shaped_like_a_direction_is_asked_about_in_any_language(shop, operator):
    id_ = shop.second.id
    for heading, *values in (
        ("Muutos", "Lisäys", "Vähennys"),
        ("Κίνηση", "Χρέωση", "Πίστωση"),
        ("Kontobewegung", "rein", "raus"),
        ("Move", "Give", "Take"),
        ("Belegart", "RE", "GS"),
        ("Type", "Top-up", "Recoup"),
        ("Pohyb", *["Navýšit", "Snížit", "Vrátit"] * 2),
    ):
        rows = [(*FUNDS_HEADER, heading), *((id_, 5 + n, it) for n, it in enumerate(values))]
        assert f"“{heading}” sorts the rows" in question(operator, *rows)

    rows = [(*FUNDS_HEADER, "Muutos"), (id_, 5, "Lisäys"), (id_, 6, "Vähennys")]
    answers = Answers(
        columns={"Muutos": "direction"}, meanings={"Lisäys": "add", "Vähennys": "remove"}
    )
    assert amounts(upload(operator, *rows, answers=answers)) == [5, -6]
    # A sheet with minus signs has said which way its rows go.
    assert amounts(upload(operator, *rows[:2], (id_, -6, "Vähennys"))) == [5, -6]
    pairs = [(shop.balance.id, shop.campaign.id, "Odebrat"), (id_, shop.unmapped.id, "Přiřadit")]
    header = ("Balance ID", "Campaign ID", "Akce")
    assert "“Akce” sorts the rows" in question(operator, header, *pairs, kind="campaigns")


def test_an_ignored_column_is_asked_about_again_when_it_speaks_of_a_removal(shop, operator):
    def sheet(*values):
        return (*FUNDS_HEADER, "Type"), *((shop.second.id, 5, value) for value in values)

    ignored = Answers(columns={"Type": "ignore"})
    confirm(upload(operator, *sheet("Spring", "Easter"), answers=ignored))
    assert amounts(upload(operator, *sheet("Summer", "Easter"), repeats="again")) == [5, 5]

    assert "which way" in question(operator, *sheet("Easter", "Refund"))

    confirm(upload(operator, *sheet("Easter", "Refund"), answers=ignored, repeats="again"))
    assert amounts(upload(operator, *sheet("Refund"), repeats="again")) == [5]
    assert "which way" in question(operator, *sheet("Refund", "Withdrawal"))


def test_a_harmless_column_goes_through(shop, operator):
    extras = {
        "Owner": ("Bob", "DR"),
        "Comment": ("remove the old creative first", "credit note to follow"),
        "Kommentar": (f"bis {later()}", "ok"),
        "Invoice date": (later(), later()),
        "End date": (later(), ""),
        "Tier": ("C", "C"),
        "Amount due": ("1,200.00", "80"),
        "Live": ("Yes", "No"),
        "Booked": ("2020-01-01", "2020-01-02"),
        "Type": ("Top-up", "Top-up"),
        "Channel": ("Onsite", "-"),
        "Status": ("Approved", "Open"),
        "Credit limit": ("5,000.00", "0"),
        "Remaining": ("12.00", "-4.00"),
        "Payment terms": ("Direct", "Credit card"),
        "Advertiser": ("Alder", "Alder"),
        "Datum": ("18.12.2020", "19.12.2020"),
        "Payment due": (later(), later()),
        "Campaign start": (later(), later()),
        "Payment method": ("Direct debit", "Wire"),
        "Brand": ("Link", "Dove"),
        "Product": ("Hair removal", "Soap"),
        "Balance to date": ("120.00", "80.00"),
        "Grade": ("C", "D"),
        "Flag": ("", "urgent"),
        "Ketju": ("Prisma", "Prisma"),
        "Warengruppe": ("Obst", "Tee"),
        "Kind": ("Display", "Search"),
        "Vastuuhenkilö": ("Aino Koski", "Ilmari Aho"),
    }
    rows = [
        (shop.second.id, 5 + n, "Alder Foods", *(v[n] for v in extras.values())) for n in (0, 1)
    ]

    found = upload(operator, (*FUNDS_HEADER, "Account", *extras), *rows)

    assert [change.amount for change in confirm(found).changes.order_by("pk")] == [5, 6]


def test_harmless_columns_go_through_in_other_kinds(shop, operator):
    extras = {"Approved": "Yes", "Fees YTD": "1200.50", "FX rate": "1.08", "Renewal": later()}
    rows = ("Account", "Managed-service rate", *extras), ("Alder Foods", "17%", *extras.values())
    assert statuses(upload(operator, *rows, kind="fees")) == ["ready"]

    header = ("Balance ID", "Campaign ID", "Campaign start", "End date")
    row = (shop.second.id, shop.unmapped.id, later(), later())
    assert statuses(upload(operator, header, row, kind="campaigns")) == ["ready"]


def test_other_kinds_ask_too(shop, operator):
    day, pair = later(), (shop.balance.id, shop.campaign.id)
    new = ("Account", "Name", "Deposit", "Start"), ("Alder Foods", "New", 5, "2027-01-01")
    fees = ("Account", "Managed-service rate"), ("Alder Foods", "15%")
    mappings = ("Balance ID", "Campaign ID"), pair
    for kind, (header, row), heading, cell in (
        ("balances", new, "Runs through", "31 Jan 2027"),
        ("balances", new, "Laufzeit", day),
        ("balances", new, "Duration", "3 months"),
        ("balances", new, "To", "March"),
        ("balances", new, "Uncapped?", "Yes"),
        ("balances", new, "Koniec", f"31 marca {day.year + 1}"),
        ("campaigns", mappings, "Keep?", "No"),
        ("fees", fees, "Uusi", "19%"),
        ("balances", new, "Channel", "Offsite"),
        ("campaigns", mappings, "Change", "Unlink"),
        ("campaigns", mappings, "Mapped?", "No"),
        ("campaigns", mappings, "From", day),
        ("fees", fees, "New rate", "17%"),
        ("fees", fees, "À partir du", day),
    ):
        assert heading in question(operator, (*header, heading), (*row, cell), kind=kind)

    found = upload(operator, (*new[0], "Gültig bis"), (*new[1], "31.12.2031"), kind="balances")
    assert confirm(found).changes.get().params["end_date"] == str(date(2031, 12, 31))
    answers = Answers(columns={"Mapped?": "action"}, meanings={"No": "unmap"})
    rows = (*mappings[0], "Mapped?"), (*pair, "No")
    found = upload(operator, *rows, kind="campaigns", answers=answers)
    assert found.report.entries[0].title == "Unmap 1 campaign"


def test_debit_and_credit_are_never_guessed(shop, operator):
    id_ = shop.second.id
    rows = [LEDGER, (id_, 5, "Debit"), (id_, 6, "credit"), (id_, 7, ""), ("Total", 6, "")]
    assert "Say what “Debit”, “credit”, an empty cell in column" in question(operator, *rows)

    answers = Answers(meanings={"debit": "add", "CREDIT": "remove", "": "skip"})
    found = upload(operator, *rows, answers=answers)
    assert (amounts(found), statuses(found)[2]) == ([5, -6, None], "skipped")
    assert found.report.warnings == []

    rows = [("Balance ID", "Soll", "Haben"), (id_, 5, ""), (id_, "", 6)]
    with pytest.raises(ColumnsInDoubt) as doubt:
        upload(operator, *rows)
    assert doubt.value.columns == [("Balance ID", "balance_id"), ("Soll", ""), ("Haben", "")]
    answers = Answers(columns={"soll": "Amount to remove", "C": "amount_to_add"})
    assert amounts(upload(operator, *rows, answers=answers)) == [-5, 6]


def test_a_sign_that_meets_a_direction(shop, operator):
    rows = [(shop.second.id, -5, word) for word in ("Add", "Remove", "Debit", "Credit")]

    found = upload(operator, LEDGER, *rows, answers=SIDES)

    assert amounts(found) == [None, -5, None, -5]
    assert "both to add and to remove" in remarks(found)[0]
    assert [entry.needs_accepting for entry in found.report.entries] == [False] * 3 + [True]


def test_answers_are_remembered_for_their_user_and_headings(shop, operator, admin):
    rows = [(shop.second.id, 5, "Debit"), (shop.second.id, 6, "Credit")]
    first = upload(operator, LEDGER, *rows, answers=SIDES)
    question(operator, LEDGER, *rows)
    confirm(first)

    found = upload(operator, LEDGER[::-1], ("CREDIT", 9, shop.second.id))

    assert amounts(found) == [-9]
    assert "“CREDIT” means: remove funds." in found.report.matching
    audited = Entry.objects.filter(action="upload.received").latest("number").after
    assert "“CREDIT” means: remove funds." in audited["Columns, as remembered"]
    assert "“Storno”" in question(operator, LEDGER, (shop.second.id, 5, "Storno"))
    question(admin, LEDGER, *rows)
    question(operator, (*LEDGER, "Owner"), *rows)
    overruled = Answers(meanings={"Credit": "add"})
    assert amounts(upload(operator, LEDGER, *rows, answers=overruled, repeats="again")) == [5, 6]


def test_an_answer_that_does_not_fit_is_refused(shop, operator):
    for answers, message in (
        (Answers(columns={"Sum": "amount"}), "no column “Sum”. It has “Balance ID”"),
        (Answers(columns={"Amount": "price"}), "cannot be “price”"),
        (Answers(columns={"A": "memo", "B": "memo"}), "A and B cannot both be “Memo”"),
        (Answers(meanings={"Debit": "debit"}), "cannot mean “debit”"),
        (Answers(header_row=9), "Row 9 cannot be the header"),
    ):
        with pytest.raises(UnreadableFile, match=message):
            upload(operator, FUNDS_HEADER, (shop.second.id, 5), answers=answers)


def test_what_stands_around_the_rows_must_be_accepted(shop, operator):
    row = (shop.second.id, 5)
    for rows, words in (
        ([("All figures in thousands",), FUNDS_HEADER, row], "sent as they are written"),
        ([("Top-ups (EUR)",), FUNDS_HEADER, row], "The title says EUR"),
        ([("Effective date:", later()), FUNDS_HEADER, row], "are sent now"),
        ([("Funds to remove",), FUNDS_HEADER, row], "every row means: add funds"),
        ([("Balance ID", "Amount (k$)"), row], "multiplied by 1,000"),
        ([FUNDS_HEADER, row, ("Total", 6)], "add up to 5"),
        ([(*FUNDS_HEADER, "Status"), (*row, "Storniert")], "says “Storniert”"),
        ([FUNDS_HEADER, (row[0], -1), ("Removals",), row], "Row 3 says “Removals”"),
        ([FUNDS_HEADER, row, ("Abzüge",), FUNDS_HEADER, row], "the row under it means: add"),
        ([FUNDS_HEADER, row, (f"From {later():%d %B %Y}",), row], "are sent now"),
        ([(*FUNDS_HEADER, "Note"), row, ("", "", "All in thousands")], "as they are written"),
        ([(*FUNDS_HEADER, "Memo"), (*row, "Withdrawal")], "but the amount is added"),
        ([(*FUNDS_HEADER, "Unit"), (*row, "k")], "says “k”"),
        ([(*FUNDS_HEADER, "Approved?"), (*row, "No")], "says “No”"),
        ([(*FUNDS_HEADER, "Memo"), (*row, "CafÃ©")], "garbled"),
    ):
        found = upload(operator, *rows)
        assert words in " ".join(found.report.warnings + remarks(found))
        with pytest.raises(WarningsNotAccepted):
            confirm(found)
    dated = as_xlsx((*FUNDS_HEADER, "Memo"), (*row, date(2027, 3, 1)))
    assert upload(operator, content=dated).report.to_accept
    signed = ("Top-ups",), row, ("Removals",), (row[0], -5), ("Use a minus to remove",)
    assert not upload(operator, FUNDS_HEADER, *signed).report.to_accept
    assert not upload(operator, ("Price reduction top-ups",), FUNDS_HEADER, row).report.to_accept
    confirm(
        upload(operator, ("Add or remove funds in USD, as of 1 March 2020",), FUNDS_HEADER, row)
    )


def test_the_command_takes_the_answers_as_flags(shop, operator, tmp_path, capsys):
    path = tmp_path / "q1.xlsx"
    rows = [["Nr", "Kwota", "Strona"], [shop.second.id, 5, "Winien"], [shop.second.id, 7, "Ma"]]
    path.write_bytes(xlsx(Tab(rows, "Luty"), Tab(rows, "Marzec", hidden_rows=(2,))))
    flags = ["--sheet", "Marzec", "--column", "Nr=Balance ID", "--column", "B=amount"]
    flags += ["--column", "Strona=direction", "--meaning", "Winien=add", "--meaning", "Ma=remove"]

    with pytest.raises(CommandError, match=r"Several sheets.*--column HEADING=FIELD"):
        command(path, "--apply")
    assert "--column Nr=balance_id\n    --column Kwota=amount\n" in capsys.readouterr().out
    with pytest.raises(CommandError, match=r"filters out row 2\..*--hidden-rows"):
        command(path, "--apply", *flags)
    assert not SavedMatching.objects.exists()
    command(path, "--apply", "--hidden-rows", "skip", *flags)
    command(path, "--sheet", "Luty", "--again")

    out = capsys.readouterr().out
    assert shop.second.deposited == 493
    assert "as they were for these headings before" in out
    assert "$5.00 to add, $7.00 to remove.\n    1 row to add, 1 row to remove." in out


def test_the_page_keeps_only_what_was_asked_or_changed(shop, operator, signed_in):
    client, header = signed_in(operator), ("Balance ID", "Kwota", "<b>Type")
    file = SimpleUploadedFile("q1.csv", as_csv(header, (shop.second.id, 5, "Onsite")))
    page = client.post("/uploads/new/funds/", {"file": file}, follow=True)
    found = Upload.objects.get()
    url = f"{found.get_absolute_url()}columns/"
    assert (page.redirect_chain[-1][0], "<b>Type" in page.text) == (url, False)
    with pytest.raises(ColumnsInDoubt):
        services.confirm(actor=operator, upload=found, seal="")

    choices = {"column_0": "balance_id", "column_1": "ignore", "column_2": "ignore"}
    assert "has no “Amount” column" in client.post(url, choices).text
    assert "Row 7 cannot be the header" in client.get(url, {"header_row": 7}, follow=True).text
    page = client.post(url, choices | {"column_1": "amount"}, follow=True)

    assert "Column “Kwota” is read as Amount." in page.text
    assert "Kwota" in Entry.objects.get(action="upload.matched").after["Columns"]
    assert amounts(upload(operator, header, (shop.second.id, 6, "Offsite"))) == [6]
    assert "which way" in question(operator, header, (shop.second.id, 6, "Refund"))
    confirm(Upload.objects.get(pk=found.pk))
    work()
    assert (client.post(url, choices).status_code, shop.second.deposited) == (302, 505)
