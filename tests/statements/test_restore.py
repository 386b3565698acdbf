import pytest
from django.core.management import CommandError, call_command

from balances.handover import presets
from balances.handover import services as handover
from balances.statements.models import Closing, Purpose, Terms, TermsRule
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from tests.statements.books import (
    FEBRUARY,
    JANUARY,
    close,
    credited,
    exported,
    line,
    set_codes,
)
from tests.statements.restoring import Backup, copy_of_database
from tests.support.database import empty_database


def hand_over(user):
    closings, layout = handover.due(JANUARY), presets.find("Xero")
    handover.hand_over(actor=user, month=JANUARY, layout=layout, closings=closings).content.close()


@pytest.fixture
def backup(books, world, approver, make_user):
    """From before the end of January, which a newcomer has since closed and handed over."""
    spring = books.add("Spring", 1000)
    books.read()
    set_codes()
    books.go("2027-01-31 20:00")
    backup = Backup()
    world.change_funds(spring.id, 200)
    world.spend(spring.id, 100)
    books.add("New", 50, spent=5, account_id=world.add_account(name="Elm").id)
    books.read("2027-02-01 05:02")
    close(newcomer := make_user("nina", "approver"), JANUARY)
    hand_over(newcomer)
    TermsRule.objects.create(terms=Terms.ARREARS, since=FEBRUARY)
    world.spend(spring.id, 30)
    books.read("2027-02-04 12:00")
    return backup


def test_a_restore_recovers_the_books(backup, books, approver, tmp_path):
    def exports():
        return [exported(n, m) for n in ("statement", "journal") for m in (JANUARY, FEBRUARY)]

    before = exports()
    with copy_of_database(tmp_path) as replaced:
        report = backup.restore(replaced=replaced)
    assert "Recovered the closing of January 2027" in report
    assert "Recovered the closing" in Entry.objects.get(action="backup.restored").note
    assert exports() == before
    books.read()
    assert exports() == before
    closer = Closing.objects.get().closed_by
    assert (closer.username, closer.is_active) == ("nina", False)
    with pytest.raises(handover.HandedOverBefore, match="by nina"):
        hand_over(approver)
    books.read("2027-03-01 05:02")
    close(approver, FEBRUARY)
    assert credited(Purpose.REVENUE, JANUARY, FEBRUARY) == 135


@pytest.mark.parametrize("replaced", ["absent", "damaged", "declined"])
def test_otherwise_it_names_what_was_lost(
    backup, books, world, approver, signed_in, tmp_path, replaced
):
    (damaged := tmp_path / "damaged").write_bytes(b"A disk fault" * 500)
    with copy_of_database(tmp_path) as whole:
        source = {"absent": "", "damaged": str(damaged), "declined": whole}[replaced]
        report = backup.restore(replaced=source, recover=replaced != "declined")
    certainty = "Lost" if replaced == "declined" else "Lost, if there was one"
    assert f"{certainty}: the closing of January 2027" in report
    assert "Lost: the readings at the end of January 2027" in report
    books.read()
    client = signed_in(approver)
    assert "January 2027 is open: a restore" in client.get("/").text
    assert "closed before a restore" in client.get("/statements/2027-01/month-end/").text
    assert line(JANUARY, next(iter(world.balances.values()))).estimated
    close(approver, JANUARY, accept=2)
    assert exported("journal", JANUARY)[0]["number"] == "J2701-2-000001"
    with pytest.raises(handover.HandedOverBefore, match="before the restore"):
        hand_over(approver)


def test_a_new_installation_does_not_hide_what_was_lost(books, world, approver, tmp_path):
    books.add("Spring", 1000)
    books.read()
    log.record("user.added", actor=None, subject="april")
    backup = Backup()
    books.read("2027-02-01 05:02")
    close(approver, JANUARY)
    empty_database()
    log.record("user.added", actor=None, subject="the first admin of a new server")

    with copy_of_database(tmp_path) as new:
        report = backup.restore(replaced=new)

    assert "is not a later state" in report
    assert "Lost, if there was one: the closing of January 2027" in report


def test_an_older_database_overwrites_nothing(books, world, approver, tmp_path):
    spring = books.add("Spring", 1000)
    books.read()
    with copy_of_database(tmp_path) as older:
        world.spend(spring.id, 100)
        books.read("2027-02-01 05:02")
        close(approver, JANUARY)
        assert "is not a later state" in Backup().restore(replaced=older)
    assert line(FEBRUARY, spring).closing == 900
    with pytest.raises(CommandError, match="no database file"):
        call_command("after_restore", replaced=str(tmp_path / "absent"))
