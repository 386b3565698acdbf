import logging

import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection
from django.urls import reverse

from finance_portal.audit import chain, log
from finance_portal.audit.models import Entry
from tests.support.actions import in_parallel
from tests.support.database import run_sql, without_audit_triggers


@pytest.fixture
def five(db):
    for number in range(5):
        log.record("test.happened", actor="Zoë\x00", after={"Amount": f"{number}.10", "É": "“x”"})


def test_an_intact_log_shows_its_latest_hash(five, capsys):
    call_command("verify_audit")

    assert (
        capsys.readouterr().out
        == f"The audit log is intact: 5 entries.\nLatest hash: {chain.head().hash}\n"
    )


@pytest.mark.parametrize(
    "statement", ["UPDATE audit_entry SET note = 'x'", "DELETE FROM audit_entry", None]
)
def test_the_database_refuses_to_alter_it(five, statement):
    by_vendor = {
        "sqlite": "INSERT OR REPLACE INTO audit_entry SELECT * FROM audit_entry",
        "postgresql": "TRUNCATE audit_entry",
    }

    with pytest.raises(IntegrityError, match="cannot be changed"):
        run_sql(statement or by_vendor[connection.vendor])


def test_the_hash_covers_every_field():
    assert {field.name for field in Entry._meta.fields} == {*chain.HASHED, "at", "hash"}


@pytest.mark.parametrize(
    ("tampering", "message"),
    [
        ("UPDATE audit_entry SET actor = 'x' WHERE number > 2", "entry 3 was altered"),
        ("""UPDATE audit_entry SET "after" = '{}' WHERE number = 4""", "entry 4 was altered"),
        (
            "UPDATE audit_entry SET at = '2020-01-01 00:00:00' WHERE number = 5",
            "entry 5 was altered",
        ),
        ("DELETE FROM audit_entry WHERE number = 2", "entry 2 is missing"),
        ("DELETE FROM audit_entry WHERE number < 3", "entry 1 is missing"),
    ],
)
def test_names_the_first_bad_entry(five, tampering, message):
    without_audit_triggers(tampering)

    with pytest.raises(CommandError, match=message):
        call_command("verify_audit")


def test_a_kept_hash_reveals_a_cut_tail(five):
    kept = chain.head().hash
    log.record("test.happened", actor=None)
    call_command("verify_audit", hash=kept)
    without_audit_triggers("DELETE FROM audit_entry WHERE number > 3")

    with pytest.raises(CommandError, match="after 3 were cut off"):
        call_command("verify_audit", hash=kept)


def test_the_latest_hash_is_logged(db, caplog):
    logger = logging.getLogger("finance_portal.audit")
    logger.addHandler(caplog.handler)
    with caplog.at_level(logging.INFO, logger.name):
        log.record("test.happened", actor=None)
    logger.removeHandler(caplog.handler)

    assert chain.head().hash in caplog.text


def test_it_depends_on_its_own_key_and_not_on_djangos(five, settings):
    settings.SECRET_KEY = "another"
    assert chain.verify().number == 5

    settings.PORTAL_AUDIT_KEY = "another"
    with pytest.raises(chain.ChainBroken, match="PORTAL_AUDIT_KEY"):
        chain.verify()


def test_parallel_writers_make_one_chain(db):
    def write():
        for _ in range(10):
            log.record("test.happened", actor=None)

    assert in_parallel(write, write, write) == [None] * 3
    assert chain.verify().number == 30


def test_a_denial_is_audited_whichever_way_it_is_shown(shop, viewer, signed_in, tmp_path):
    (tmp_path / "funds.csv").write_text("Balance ID,Amount\n1,1\n")
    client = signed_in(viewer)

    client.get(f"/balances/{shop.balance.id}/add-funds/")
    client.post(reverse("topups:switch_off", args=[shop.balance.id]))
    with pytest.raises(CommandError, match="operator role"):
        call_command("upload", "funds", tmp_path / "funds.csv", "--user", viewer.username)

    denials = client.get("/audit/", {"area": "sign_in", "outcome": "refused"}).context["rows"]
    assert [entry.subject.split()[0] for entry in denials] == ["upload", "POST", "GET"]
