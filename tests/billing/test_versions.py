"""Storing a report: what stands, what waits, and what a crash leaves."""

import hashlib
import io
from datetime import date
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from balances.billing.models import Piece, Report, Row, Total
from balances.billing.reports import differences, importing, raw, selectors, storing, versions
from balances.billing.reports.columns import Unreadable
from balances.billing.reports.signals import restated
from finance_portal.accounts.models import Limit
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from tests.billing.formulas import confirm
from tests.billing.support import as_csv, import_report, row
from tests.statements.restoring import Backup, copy_of_database
from tests.support.actions import refresh

MAY, JUNE = date(2026, 5, 1), date(2026, 6, 1)


def media(month=MAY):
    return sum(total.working_media for total in selectors.totals(month))


def decision(actor, report):
    return {"actor": actor, "report": report, "seen": selectors.stamp(MAY), "reason": "Checked"}


def test_rows_are_added_up_unrounded_across_batches(shop, monkeypatch):
    monkeypatch.setattr(storing, "AT_ONCE", 2)
    tiny = "0.004" + "0" * 30 + "1"
    rows = [row(shop.balance, tiny, line_item_id=n, further={"Fee": "0.25"}) for n in "543211"]
    report = import_report(
        MAY, row(shop.second, "2"), *rows, row(shop.balance, "9", unbillable=True)
    )

    total = selectors.totals(MAY).get(balance_id=shop.balance.id, unbillable=False)
    assert total.working_media == Decimal("0.024" + "0" * 30 + "6")
    assert total.further == {"fee": Decimal("1.5")}
    assert total.rows.count() == 5
    assert total.rows.get(line_item_id="1").further == {"fee": Decimal("0.5")}
    assert (report.row_count, selectors.totals(MAY).count()) == (8, 3)
    assert report.notes == ["Counted 1 row that repeated another in every cell."]


def test_a_restatement_replaces_and_says_what_changed(shop):
    content = as_csv(row(shop.balance, "100"), row(shop.second, "5"), row(shop.uncapped, "7.001"))
    first = import_report(MAY, content=content)
    later = import_report(
        MAY,
        row(shop.balance, "90", po_number="PO-2", further={"Fee": "3"}),
        row(shop.uncapped, "7.002"),
        row(shop.budget, "1"),
    )

    first.refresh_from_db()
    assert (first.state, later.state, media()) == ("replaced", "current", Decimal("98.002"))
    assert b"".join(raw.blocks(first)) == content
    assert first.sha256 == hashlib.sha256(content).hexdigest()
    assert [
        (each.balance_name, each.is_new, each.is_gone, [(c.label, c.by) for c in each.changes])
        for each in differences.listed(differences.comparison(later))
    ] == [
        ("Spring", False, False, [("Working media", -10), ("Fee", 3), ("PO number", None)]),
        ("Summer", False, True, [("Working media", -5)]),
        ("Co-op budget", True, False, [("Working media", 1)]),
    ]
    entry = Entry.objects.filter(action="billing_report.used").latest("number")
    assert entry.before["Working media in USD"] == "112.00"
    importing.tidy()
    assert (Row.objects.count(), len(differences.listed(differences.comparison(later)))) == (3, 3)


def test_the_same_file_again_changes_nothing(shop):
    first, again = (import_report(MAY, row(shop.balance, "100")) for _ in range(2))
    assert (again, Report.objects.count(), media()) == (first, 1, 100)
    assert again.seen_again_at


def test_a_refused_file_is_kept_and_the_earlier_version_stands(shop):
    import_report(MAY, row(shop.balance, "100"))
    with pytest.raises(Unreadable, match="Row 3 is cut off"):
        import_report(MAY, content=as_csv(row(shop.balance, "1"), row(shop.second, "2"))[:-30])
    assert media() == 100
    assert Report.objects.get(state="refused").pieces.exists()
    assert Entry.objects.filter(action="billing_report.refused", outcome="refused").exists()


def test_an_id_that_excel_rounded_is_refused_but_a_round_one_is_not(shop):
    with pytest.raises(Unreadable, match="Excel damaged the ID “18446744073709500000”"):
        import_report(MAY, row("18446744073709500000", "1"))
    assert not Total.objects.exists()
    assert import_report(MAY, row("5550000000000000000", "1")).state == "current"


def test_a_file_past_the_limit_is_not_even_kept(shop, monkeypatch):
    monkeypatch.setattr(raw, "MOST_BYTES", 100)
    with pytest.raises(Unreadable, match="larger than"):
        import_report(MAY, row(shop.balance, "1"))
    assert not Piece.objects.exists()


@pytest.mark.parametrize(
    ("amounts", "doubt"),
    [
        (["98", "1", "1"], None),
        (["65", "1", "1"], None),
        (["64", "1", "1"], "Working media would fall from $100.00 to $66.00."),
        (["100"], "The number of balances would fall from 3 to 1."),
        ([], "It has no rows, which does not prove that nothing was spent."),
    ],
)
def test_a_sharp_shrink_waits(db, amounts, doubt):
    import_report(MAY, row("0", "90"), row("1", "5"), row("2", "5"))
    later = import_report(MAY, *(row(str(n), amount) for n, amount in enumerate(amounts)))
    assert (later.state, later.doubts[:1]) == (("held", [doubt]) if doubt else ("current", []))
    assert media() == (100 if doubt else sum(map(Decimal, amounts)))


def test_a_held_version_has_an_exit_both_ways(shop, approver, operator):
    first = import_report(MAY, row(shop.balance, "100"))
    held = import_report(MAY, row(shop.balance, "10"))
    with pytest.raises(NotAllowed):
        versions.accept(**decision(operator, held))

    versions.set_aside(**decision(approver, held))
    assert (held.state, media()) == ("set_aside", 100)
    assert importing.use_again(**decision(approver, held)).state == "current"
    assert media() == 10
    first.refresh_from_db()
    back = importing.use_again(**decision(approver, first))
    assert (media(), selectors.rows(MAY).count()) == (100, 1)
    versions.set_aside(**decision(approver, back))
    assert (media(), selectors.reported_months()) == (0, [])


def test_a_waiting_version_is_compared_with_what_is_in_use_now(shop, approver):
    def media_changed(report):
        report.refresh_from_db()
        found = differences.comparison(report)
        listed = [each.changes[0].by for each in differences.listed(found)]
        return found.pk, [each.by for each in differences.in_all(found)], listed

    first = import_report(MAY, row(shop.balance, "100"))
    held = import_report(MAY, row(shop.balance, "10"))
    seen = media_changed(held)
    assert seen[1:] == ([-90], [-90])
    versions.accept(**decision(approver, held))
    assert media_changed(held) == seen

    smaller = import_report(MAY, row(shop.balance, "1"))
    assert media_changed(smaller)[1:] == ([-9], [-9])
    versions.set_aside(**decision(approver, held))
    assert media_changed(smaller)[1:] == ([1], [])
    assert (media_changed(held), media_changed(first)[1:]) == (seen, ([100], []))


def test_a_decision_is_about_what_was_seen(shop, approver):
    import_report(MAY, row(shop.balance, "100"))
    held = import_report(MAY, row(shop.balance, "10"))
    stale = decision(approver, held)
    import_report(MAY, row(shop.balance, "101"))
    with pytest.raises(versions.Overtaken):
        versions.accept(**stale)
    assert (Report.objects.get(pk=held.pk).state, media()) == ("set_aside", 101)


def test_a_file_that_may_be_of_another_month(shop, operator):
    def upload(month, name, amount):
        file = io.BytesIO(as_csv(row(shop.balance, amount)))
        return importing.upload(file=file, name=name, month=month, actor=operator, supply=None)

    assert upload(MAY, "billing 2026-05.csv", "100").state == "current"
    assert upload(JUNE, "x.csv", "100").doubts == ["The very same file is in use for May 2026."]
    assert upload(JUNE, "2026_05.csv", "7").doubts == ["The file's name says May 2026."]
    assert upload(JUNE, "saved 2026-07-03.csv", "8").state == "current"
    with pytest.raises(PortalError, match="has not begun"):
        upload(date(2999, 1, 1), "x.csv", "1")


@pytest.fixture
def two_retailers(world):
    """Their supply accounts' IDs are "a" and "b", and their advertisers' "a1" and "b1"."""
    for name in "ab":
        world.add_account(id=name, name=f"Shop {name}", type="supply")
        world.add_account(id=f"{name}1", name=f"Brand {name}", parent_id=name)
    refresh()


def of(name, amount, **cells):
    return row(f"{name}2", amount, **{"account_id": f"{name}1", "retailer": f"Shop {name}"} | cells)


@pytest.mark.parametrize("cells", [{}, {"retailer": "Other words"}, {"retailer": ""}])
def test_a_file_and_a_fetch_of_one_retailer_count_once(two_retailers, cells):
    import_report(MAY, of("a", "100"), supply="a")
    import_report(MAY, of("b", "20"), supply="b")
    assert (import_report(MAY, of("a", "101", **cells)).supply_id, media()) == ("a", 121)

    both = import_report(MAY, of("a", "102", **cells), of("b", "21", **cells))
    assert (both.supply_id, media()) == (None, 123)
    import_report(MAY, of("a", "103"), supply="a")
    assert (media(), selectors.standing(MAY).count()) == (124, 2)
    import_report(MAY, of("b", "22"), supply="b")
    assert (media(), both in selectors.standing(MAY)) == (125, False)


def test_a_file_that_points_to_no_supply_account_is_replaced_by_its_balances(two_retailers):
    stranger = {"account_id": "9", "retailer": "Other words"}
    assert import_report(MAY, of("a", "100", **stranger)).supply_id is None
    import_report(MAY, of("b", "20"), supply="b")
    assert media() == 120
    import_report(MAY, of("a", "101", account_id="9"), supply="a")
    assert media() == 121


def test_a_balance_in_two_reports_of_one_retailer_counts_once(two_retailers):
    import_report(MAY, of("a", "100"), row("3", "5", retailer="Shop a"), supply="a")
    import_report(MAY, of("a", "100"), supply="b")
    assert media() == 105


def test_without_a_supply_account_files_go_by_their_retailer(db):
    network = {"category": "Network Demand"}
    import_report(MAY, of("a", "100"), row("3", "1", retailer="Shop a", **network))
    import_report(MAY, of("b", "20"), row("3", "2", retailer="Shop b", **network))
    assert media() == 123
    import_report(MAY, row("4", "110", retailer="SHOP A"))
    assert media() == 132


class Crash(BaseException):
    pass


@pytest.mark.parametrize("again_by_hand", [False, True])
def test_a_crash_in_the_last_step_changes_nothing_until_a_worker_finishes(
    shop, clock, again_by_hand
):
    def crash(**_):
        raise Crash

    import_report(MAY, row(shop.balance, "100"))
    restated.connect(crash)
    with pytest.raises(Crash):
        import_report(MAY, row(shop.balance, "120"))
    restated.disconnect(crash)
    importing.read_waiting()
    assert media() == 100

    if again_by_hand:
        import_report(MAY, row(shop.balance, "120"))
    clock(minutes=4)
    importing.read_waiting()
    assert (media(), Total.objects.count(), Row.objects.count()) == (120, 2, 2)
    assert sorted(Report.objects.values_list("state", flat=True)) == ["current", "replaced"]


def test_a_large_upload_that_waited_does_not_undo_a_later_one(shop, operator, monkeypatch):
    monkeypatch.setattr(importing, "READ_AT_ONCE", 0)
    file = io.BytesIO(as_csv(row(shop.balance, "100")))
    queued = importing.upload(file=file, name="x.csv", month=MAY, actor=operator, supply=None)
    assert (queued.state, media()) == ("queued", 0)
    import_report(MAY, row(shop.balance, "110"))
    importing.read_waiting()
    assert (Report.objects.get(pk=queued.pk).state, media()) == ("held", 110)


def test_a_restore_recovers_the_reports_since_the_backup(shop, tmp_path):
    import_report(MAY, row(shop.balance, "100"))
    backup = Backup()
    content = as_csv(row(shop.balance, "110"))
    import_report(MAY, content=content)
    with copy_of_database(tmp_path) as replaced:
        backup.restore(replaced=replaced)

    assert (media(), selectors.rows(MAY).get().working_media) == (110, 110)
    assert b"".join(raw.blocks(selectors.standing(MAY).get())) == content
    import_report(MAY, row(shop.balance, "111"))
    assert media() == 111


def test_the_command(shop, operator, viewer, make_user, tmp_path):
    def run(amount, user="otto", *more):
        path, out = tmp_path / "report.csv", io.StringIO()
        path.write_bytes(as_csv(row(shop.balance, amount)))
        call_command("import_billing", path, "--month=2026-05", f"--user={user}", *more, stdout=out)
        return out.getvalue()

    assert (
        run("100") == "Billing report for May 2026, Harbour Stores: 1 row, working media $100.00.\n"
    )
    assert "stored already" in run("100")
    assert "replaces the version before" in run("101")
    assert "waits for an approver" in run("1")
    Limit.objects.create(user=make_user("lim")).accounts.add(shop.account.id)
    for arguments, cause in (
        (["x"], "is not an amount"),
        (["5", "vera"], "needs the operator role"),
        (["5", "lim"], "sees only some"),
        (["5", "nobody"], "no user called"),
        (["5", "otto", "--supply=1"], "no supply account 1"),
    ):
        with pytest.raises(CommandError, match=cause):
            run(*arguments)
    assert media() == 101


def test_the_largest_change_of_money_comes_first(shop, admin):
    def rows(fee, clicks, media):
        return (
            row(shop.balance, "100", further={"Fee": "1", "Clicks": clicks}),
            row(shop.second, media, further={"Fee": "1", "Clicks": "5"}),
            row(shop.budget, f"{media}.5", further={"Fee": fee, "Clicks": "5"}, balance_name=""),
        )

    import_report(MAY, *rows("1", "5", "10"))
    confirm(admin, "Fee")
    later = import_report(MAY, *rows("9001", "50005", "30"))

    found = differences.listed(differences.comparison(later))
    assert [(each.balance_name, [(c.by, c.is_money) for c in each.changes]) for each in found] == [
        ("Co-op budget", [(20, True), (9000, True)]),
        ("Summer", [(20, True)]),
        ("Spring", [(50000, False)]),
    ]


def test_zero_is_stored_one_way(shop):
    import_report(MAY, row(shop.balance, "1", credit="0.00"))

    assert Row.objects.filter(credit=0).count() == 1
