import subprocess
import sys
import threading
from decimal import Decimal

import pytest
from django.core.management import CommandError

from finance_portal.changes.models import ApprovalRule, Batch
from finance_portal.uploads.models import Upload
from tests.support.actions import our_writes
from tests.support.database import child_environment
from tests.uploads.files import FUNDS_HEADER, as_csv, command, records


@pytest.fixture
def sheet(shop, operator, tmp_path):
    def write(*amounts):
        path = tmp_path / "q1.csv"
        path.write_bytes(as_csv(FUNDS_HEADER, *((shop.second.id, each) for each in amounts)))
        return path

    return write


def test_a_preview_saves_and_sends_nothing(world, sheet, capsys):
    command(sheet("10.50"))

    out = capsys.readouterr().out
    assert "Row 2: Summer, Alder Foods | Add $10.50 | Deposited $500.00 → $510.50" in out
    assert "USD: $10.50 to add, $0.00 to remove." in out
    assert (our_writes(world), Upload.objects.count()) == ([], 0)


def test_a_repeat_needs_again(shop, sheet, capsys):
    command(sheet(1, 2), "--apply")
    assert "2 of 2 finished\n2 applied." in capsys.readouterr().out

    with pytest.raises(CommandError, match=r"2 rows were already sent.*--again"):
        command(sheet(2, 1), "--apply")
    command(sheet(2, 1), "--apply", "--again")

    assert shop.second.deposited == 506


def test_the_result_has_every_row(sandbox, sheet, tmp_path):
    path, result = sheet(1, "x", "", 2), tmp_path / "result.csv"
    with pytest.raises(CommandError, match="--skip-invalid"):
        command(path, "--apply")
    sandbox.faults.add("add_funds", "forbidden", after=1)

    with pytest.raises(CommandError, match="1 row did not go through"):
        command(path, "--apply", "--skip-invalid", "--result", result)

    assert [
        (r["Row"], r["Outcome"], r["Amount applied"]) for r in records(result.read_bytes())
    ] == [
        ("2", "Applied", "1.00"),
        ("3", "Left out: invalid", ""),
        ("4", "Left out: not filled in", ""),
        ("5", "Refused", ""),
    ]
    with pytest.raises(CommandError, match="No header row"):
        command(result)


def test_says_when_the_batch_awaits_approval(world, sheet, capsys):
    ApprovalRule.objects.create()

    command(sheet(1, 2), "--apply")

    assert "2 awaiting approval." in capsys.readouterr().out
    assert our_writes(world) == []


def test_fails_while_a_row_is_unconfirmed(sandbox, sheet):
    sandbox.faults.add("add_funds", "error_500")

    with pytest.raises(CommandError, match="not finished"):
        command(sheet(1, 2), "--apply", "--wait", 0)


def test_bad_arguments_get_a_sentence(sheet, viewer, tmp_path):
    for arguments, options, message in (
        ([tmp_path / "none.csv"], {}, "No such file"),
        ([sheet(1)], {"user": "nobody"}, "no user named nobody"),
        ([sheet(1)], {"user": "vera"}, "needs the operator role"),
        ([sheet(1), "--apply", "--result", tmp_path / "no" / "r.csv"], {}, "does not exist"),
    ):
        with pytest.raises(CommandError, match=message):
            command(*arguments, **options)
    assert not Batch.objects.exists()


@pytest.mark.parametrize("flags", [[], ["--again"]])
def test_running_it_again_after_a_kill_finishes_the_batch(shop, sandbox, sheet, clock, flags):
    path, killed = sheet(1, 20, 300), threading.Event()
    arguments = ["upload", "funds", path, "--user", "otto", "--apply", *flags]

    def kill_at_the_second_write():
        if len(our_writes(sandbox.world)) == 2:
            child.kill()
            child.wait()
            killed.set()

    sandbox.faults.hook("add_funds", kill_at_the_second_write, when="after", times=2)
    child = subprocess.Popen(
        [sys.executable, "-m", "finance_portal", *arguments], env=child_environment()
    )
    assert killed.wait(60)
    clock(minutes=3)

    command(path, "--apply", *flags)

    assert shop.second.deposited == Decimal(821)
    assert [change.state for change in Batch.objects.get().changes.all()] == ["applied"] * 3


def test_a_terminal_without_unicode_gets_the_preview(sheet):
    arguments = [sys.executable, "-m", "finance_portal", "upload", "funds", sheet(1), "--user=otto"]

    printed = subprocess.check_output(arguments, env=child_environment(PYTHONIOENCODING="ascii"))

    assert rb"Deposited $500.00 \u2192 $501.00" in printed
