"""A sheet of known meaning, dressed up in any mix of ways, gives those changes or is held."""

import random
from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import timedelta
from decimal import Decimal

import pytest
from babel.dates import format_date
from babel.numbers import format_currency, format_decimal
from django.utils import timezone

from finance_portal.core.errors import PortalError
from finance_portal.uploads import checking, services
from tests.sheets.workbooks import Corrected, Shown, Struck, Tab, ods, xls, xlsx
from tests.uploads.files import as_csv

SHEETS = 250
LOCALES = ("en_US", "de_DE", "fr_FR", "de_CH")
HEADINGS = {
    "id": ("Balance ID", "ID du solde", "Guthaben-ID"),
    "amount": ("Amount", "Top-up", "Montant", "Betrag"),
    "day": ("Date", "Value date", "Date de valeur", "Gültig ab", "Datum", "Pay on"),
    "po": ("PO number", "Bestellnummer", "Bon de commande"),
    "memo": ("Memo", "Libellé"),
}
DIRECTIONS = [
    *(("Action", "Add", "Remove"), ("Sens", "Ajout", "Retrait"), ("Aktion", "Erhöhen", "Kürzen")),
    *(("Debit/Credit", "Debit", "Credit"), ("Type", "Credit", "Debit"), ("Kz", "H", "S")),
    ("Refund?", None, "yes"),
]


@dataclass
class Sheet:
    """The changes that are meant, and the cells that are to say so: a dict for each row."""

    chance: random.Random
    meant: list
    is_workbook: bool
    rows: list = field(default_factory=list)
    headings: dict = field(default_factory=dict)
    titles: list = field(default_factory=list)
    other_tabs: list = field(default_factory=list)
    merged: list = field(default_factory=list)

    def pick(self, *options):
        return self.chance.choice(options)

    def some(self):
        return self.chance.choice([row for row in self.rows if "currency" in row])


def plain(chance, balances):
    days = [None, timezone.localdate() + timedelta(days=chance.randrange(30, 300))]
    sheet = Sheet(chance, [], chance.random() < 0.6)
    day, po = chance.choice(days), chance.choice(["", "004500", "450001000000", "PO-7"])
    for id_, name, currency in chance.choices(balances, k=chance.randint(2, 4)):
        size = Decimal(chance.choice([1250, 12, 50_000, -40, -7, chance.randrange(1, 9999)]))
        amount = size if currency == "JPY" else size + chance.choice([0, Decimal("0.5")])
        memo = chance.choice(["Spring", "Spring", "Fête d’été", "Październik"])
        sheet.meant.append((id_, amount, day, po, memo))
        cells = {"id": id_, "amount": amount, "day": day, "po": po or None, "memo": memo}
        sheet.rows.append(cells | {"name": name, "currency": currency, "signed": amount})
    sheet.headings = {key: chance.choice(names) for key, names in HEADINGS.items()}
    return sheet


def direction_column(sheet):
    sheet.headings["way"], add, remove = sheet.pick(*DIRECTIONS)
    for row in sheet.rows:
        row["way"], row["amount"] = add if row["amount"] > 0 else remove, abs(row["amount"])


def two_amount_columns(sheet):
    if "way" not in sheet.headings:
        pairs = ("Add", "Remove"), ("Credit", "Debit"), ("Amount", "Refund"), ("Ajout", "Retrait")
        sheet.headings["amount"], sheet.headings["less"] = sheet.pick(*pairs)
        for row in sheet.rows:
            if row["amount"] < 0:
                row["amount"], row["less"] = sheet.pick(None, "-"), -row["amount"]


def amount_cell(sheet, amount, currency):
    locale = sheet.pick(*LOCALES)
    text = format_currency(amount, currency, locale=locale, format_type="accounting")
    options = [str(amount), text, format_decimal(amount, locale=locale)]
    if amount == int(amount):
        options.append(format_currency(amount, currency, "¤#,##0", "en", currency_digits=False))
    if sheet.is_workbook:
        number = float(amount)
        options += [number, Shown(number, f"#,##0.00 [${currency}]", f"{number:,.2f} {currency}")]
    return sheet.pick(*options)


def spell(sheet):
    """Each row may have been typed by someone else."""
    for row in sheet.rows:
        for key in ("amount", "less"):
            if isinstance(row.get(key), Decimal):
                row[key] = amount_cell(sheet, row[key], row["currency"])
        if day := row["day"]:
            options = [
                format_date(day, sheet.pick("medium", "full"), sheet.pick(*LOCALES)),
                str(day),
            ]
            row["day"] = sheet.pick(*options, *[Shown(day, "d\\-mmm")] * sheet.is_workbook)


def misleading_format(sheet):
    """What is held differs from what is meant and shown."""
    row = sheet.some()
    if sheet.is_workbook and row["amount"] and "less" not in sheet.headings:
        seen = float(abs(row["signed"]) if "way" in sheet.headings else row["signed"])
        row["amount"] = sheet.pick(
            Shown(seen * 1000, "0.00,", f"{seen:.2f}"),
            Shown(-seen, "-0.00;0.00", f"{seen:.2f}"),
            Corrected("9", f" {abs(seen):03.0f}"),
        )


def po_as_a_number(sheet):
    for row in sheet.rows:
        if row["po"] == "004500" and sheet.is_workbook:
            row["po"] = Shown(4500, "000000", "004500")
        elif row["po"] == "450001000000":
            row["po"] = sheet.pick("4.50001E+11", 450001000000)


def rounded_ids(sheet):
    sheet.headings["name"] = "Balance"
    for row in sheet.rows:
        row["id"] = f"{float(row['id']):.5E}" if len(row["id"]) > 11 else row["id"]


def dittos(sheet):
    above = None
    for row in sheet.rows:
        above, row["memo"] = (
            row["memo"],
            sheet.pick('"', "〃") if row["memo"] == above else row["memo"],
        )


def harmless_columns(sheet):
    sheet.headings |= {"owner": sheet.pick("Owner", "Responsable"), "note": "Comment"}
    for row in sheet.rows:
        row["owner"], row["note"] = sheet.pick("Ada", "CR"), sheet.pick(None, "credit note is due")


def row_out_of_view(sheet):
    if sheet.is_workbook:
        row = sheet.some() | {"amount": 9001, "less": None, "signed": 0}
        row |= sheet.pick({"hidden": True}, {"amount": Struck(9001)})
        sheet.rows.insert(sheet.chance.randrange(len(sheet.rows)), row)


def totals(sheet):
    label = sheet.pick("Total", "Sous-total", "Gesamtsumme")
    total = sum(row["signed"] for row in sheet.rows if "signed" in row)
    sheet.rows.append({sheet.pick("id", "memo", "po"): label, "amount": str(total)})


def merged_cells(sheet):
    if sheet.is_workbook:
        sheet.merged = [key for key in ("day", "po") if sheet.rows[0].get(key)]


def hidden_sheet(sheet):
    rows = [["Balance ID", "Amount"], [sheet.meant[0][0], 9000]]
    sheet.other_tabs.append(Tab(rows, "Last month", hidden=True))


def title(sheet):
    sheet.titles += [[sheet.pick("Top-up", "Budgets, Q1", "Planung")], []]


BEFORE_SPELLING = (direction_column, two_amount_columns)
AFTER_SPELLING = (
    *(misleading_format, po_as_a_number, rounded_ids, harmless_columns, row_out_of_view),
    *(dittos, merged_cells, totals, hidden_sheet, title),
)


def saved(sheet):
    keys = sheet.chance.sample([*sheet.headings], len(sheet.headings))
    rows = [[sheet.headings[key] for key in keys], *([*map(row.get, keys)] for row in sheet.rows)]
    tab, first = Tab([*sheet.titles, *rows]), len(sheet.titles) + 2
    if not sheet.is_workbook:
        encoding = sheet.pick("utf-8", "utf-16", "cp1252", "cp1250")
        delimiter = sheet.pick(*",;\t")
        text = as_csv(*tab.rows, delimiter=delimiter).decode()
        # A spreadsheet puts a ditto mark on the clipboard as it is.
        text = text.replace('""""', '"') if delimiter == "\t" else text
        try:
            return text.encode(encoding)
        except UnicodeError:
            return text.encode()
    merged = []
    for key in sheet.merged:
        tab.rows[first][keys.index(key)] = None
        merged.append((first, keys.index(key) + 1, first + 1, keys.index(key) + 1))
    hidden = [first + index for index, row in enumerate(sheet.rows) if row.get("hidden")]
    tab = replace(tab, hidden_rows=hidden, merged=merged)
    return sheet.pick(xlsx, xls, ods)(*sheet.other_tabs, tab)


def sent(user, content):
    """What would be sent with no answer but to leave out what is out of view; None if held."""
    options = {"hidden_rows": "skip", "struck_rows": "skip"}
    try:
        upload = services.preview(actor=user, kind="funds", name="q1", content=content, **options)
        services.require_sendable(upload, skip_invalid=False, accept_warnings=False)
    except PortalError:
        return None
    return [
        (it.subject_id, it.params.amount, it.effective_on, it.params.po_number, it.params.memo)
        for _, it in checking.check(actor=user, upload=upload).ready
    ]


@pytest.mark.any_stores
def test_a_sheet_gives_what_it_means_or_is_held(shop, operator):
    currencies = {"USD": (shop.balance, shop.second), "JPY": (shop.other_balance,)}
    balances = [(it.id, it.name, currency) for currency, each in currencies.items() for it in each]
    went_through = Counter()
    for seed in range(SHEETS):
        sheet = plain(chance := random.Random(seed), balances)
        dresses = [it for it in BEFORE_SPELLING if chance.random() < 0.25]
        dresses += [spell, *(it for it in AFTER_SPELLING if chance.random() < 0.25)]
        for dress in dresses:
            dress(sheet)

        if (changes := sent(operator, saved(sheet))) is not None:
            assert changes == sheet.meant, (seed, sheet)
            went_through.update(dresses)

    # Holding everything would also pass, and is no cure.
    assert went_through[spell] > SHEETS // 3
    assert set(went_through) == {spell, *BEFORE_SPELLING, *AFTER_SPELLING}
