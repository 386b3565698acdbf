from datetime import date

from balances.models import Balance, Mapping
from tests.support.actions import limit, work
from tests.uploads.files import as_csv, confirm, fill, remarks, saved, statuses, upload, workbook

NEW = ("Account", "Name", "Deposit", "Start date", "Spend type")


def test_an_empty_deposit_is_never_uncapped(shop, operator):
    found = upload(
        operator,
        NEW,
        ("Alder Foods", "Forgot", "", "2027-01-01", ""),
        ("Alder Foods", "Open", "uncapped", "2027-01-01", ""),
        ("Alder Foods", "Autumn", "$1,200", "1 Jan 2027", "Offsite awareness"),
        ("Alder Foods", "Autumn", "5.00", "2027-01-01", ""),
        ("Alder Foods", "Odd", "5", "soon", "radio"),
        kind="balances",
    )
    confirm(found, skip_invalid=True)
    work()

    assert statuses(found) == ["invalid", "ready", "ready", "invalid", "invalid"]
    assert remarks(found)[0] == "Deposit: Enter a deposit, or the word Uncapped for no limit."
    assert [each.column for each in found.report.entries[4].problems] == [
        "Start date",
        "Spend type",
    ]
    made = Balance.objects.filter(
        start_date=date(2027, 1, 1), name__in=["Forgot", "Open", "Autumn"]
    )
    assert set(made.values_list("name", "deposited", "spend_type")) == {
        ("Open", None, "onsite"),
        ("Autumn", 1200, "offsite_awareness"),
    }


def test_letters_from_a_guessed_code_page_must_be_accepted(shop, operator):
    def to_accept(name, encoding):
        content = as_csv(NEW, ("Alder Foods", name, "5", "2027-01-01", ""), encoding=encoding)
        return upload(operator, content=content, kind="balances").report.to_accept

    assert to_accept("惊公会拦惊公会拦", "gbk") == 1
    assert to_accept("惊公会拦惊公会拦", "utf-8") == to_accept("Été", "cp1252") == 0


def test_the_template_for_new_balances_comes_back(shop, operator, signed_in):
    book = workbook(signed_in(operator).get("/exports/balances-template/"))
    fill(book, shop.other_account.id, name="Sencha", deposit=5000, start_date=date(2027, 2, 1))

    found = upload(operator, content=saved(book), kind="balances")

    assert statuses(found) == ["blank", "ready"]
    assert found.report.entries[1].title == "Create a balance of ¥5,000"


def test_maps_and_unmaps(shop, operator):
    found = upload(
        operator,
        ("Balance ID", "Campaign ID", "Action"),
        (shop.second.id, shop.campaign.id, ""),
        (shop.balance.id, shop.campaign.id, "Ｕｎｍａｐ."),
        (shop.balance.id, shop.unmapped.id, "Unmap"),
        (shop.second.id, shop.campaign.id, "Unmap"),
        (shop.second.id, shop.budget_campaign.id, "Map"),
        (shop.other_balance.id, shop.unmapped.id, "Map"),
        (shop.second.id, shop.unmapped.id, "Move"),
        kind="campaigns",
    )
    confirm(found, skip_invalid=True)
    work()

    assert statuses(found) == ["ready", "ready", "unchanged", *["invalid"] * 4]
    assert [*Mapping.objects.values_list("balance", "campaign")] == [
        (shop.second.id, shop.campaign.id)
    ]


def test_the_template_for_mappings_comes_back(shop, operator, signed_in):
    book = workbook(signed_in(operator).get("/exports/campaigns-template/?status=active"))
    fill(book, shop.unmapped.id, balance="Summer")

    found = upload(operator, content=saved(book), kind="campaigns")

    assert statuses(found) == ["ready", "blank"]
    assert found.report.entries[0].title == "Map 1 campaign"


def test_a_campaign_outside_the_limit_looks_unknown(shop, operator):
    limit(operator, shop.other_account)
    rows = [("Balance ID", "Campaign ID"), (shop.other_balance.id, shop.campaign.id)]

    assert remarks(upload(operator, *rows, kind="campaigns")) == [
        f"Campaign ID: No campaign has the ID {shop.campaign.id}."
    ]
