from datetime import timedelta
from decimal import Decimal

import pytest

from finance_portal.uploads.errors import PreviewOutdated, WarningsNotAccepted
from tests.support.actions import mirrored, refresh, work
from tests.uploads.files import body, confirm, fill, remarks, saved, statuses, upload, workbook

HEADER = ("Account", "Managed-service rate", "Date")


@pytest.fixture
def template(shop, operator, signed_in):
    return workbook(signed_in(operator).get("/exports/fees-template/?q=alder"))


@pytest.fixture
def raise_rate(shop, world):
    def at_criteo():
        world.set_fees(shop.account.id, managed_service_rate=Decimal("0.20"))
        refresh(full=True)

    return at_criteo


def test_an_untouched_template_changes_nothing(operator, template):
    assert statuses(upload(operator, content=saved(template), kind="fees")) == ["unchanged"]


def test_a_stale_cell_that_was_not_edited_undoes_nothing(shop, operator, template, raise_rate):
    raise_rate()
    fill(template, shop.account.id, demand_managed_rate=0.12)

    found = upload(operator, content=saved(template), kind="fees")
    confirm(found)
    work()

    assert "went from 15% to 20% after the download, and stays so" in remarks(found)[0]
    rates = (shop.account.demand_managed_rate, shop.account.managed_service_rate)
    assert rates == (Decimal("0.12"), Decimal("0.20"))


def test_replacing_a_newer_value_must_be_accepted(shop, operator, template, raise_rate):
    raise_rate()
    fill(template, shop.account.id, managed_service_rate=0.17)
    found = upload(operator, content=saved(template), kind="fees")

    with pytest.raises(WarningsNotAccepted):
        confirm(found)
    confirm(found, accept_warnings=True)
    work()

    assert shop.account.managed_service_rate == Decimal("0.17")


def test_an_old_export_says_what_it_would_undo(operator, signed_in, raise_rate):
    export = body(signed_in(operator).get("/exports/fees/?q=alder&format=csv"))
    raise_rate()

    (remark,) = remarks(upload(operator, content=export, kind="fees"))

    assert remark.startswith("Managed-service rate was changed from 15% on ")


def test_a_change_after_the_preview_needs_another_look(operator, raise_rate):
    found = upload(operator, HEADER, ("Alder Foods", "17%", ""), kind="fees")
    raise_rate()

    with pytest.raises(PreviewOutdated):
        confirm(found)

    assert found.report.entries[0].lines[0][1:3] == ("20%", "17%")


def test_half_a_percent_is_never_taken_for_half(shop, operator):
    def first(heading, other):
        rows = [("Account", heading), ("Alder Foods", "0.5"), ("Zelkova Tea", other)]
        entry = upload(operator, *rows, kind="fees").report.entries[0]
        return "accept" if entry.needs_accepting else entry.status

    assert first("Managed-service rate (%)", "0.12") == first(HEADER[1], "12") == "invalid"
    assert first(HEADER[1], "12%") == "accept"


def test_rows_for_one_account_need_ever_later_dates(shop, operator):
    later = mirrored(shop.balance).account.today() + timedelta(days=30)

    found = upload(
        operator,
        HEADER,
        ("Alder Foods", "5%", ""),
        ("Alder Foods", "6%", ""),
        ("Alder Foods", "15%", later),
        ("Zelkova Tea", "12.5%", ""),
        kind="fees",
    )

    assert statuses(found) == ["ready", "invalid", "ready", "invalid"]
    assert found.report.entries[2].lines[0][1:3] == ("5%", "15%")
    assert "not a whole percentage" in remarks(found)[3]
