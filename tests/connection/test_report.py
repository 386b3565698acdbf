import json
import re
from decimal import Decimal

import httpx
import pytest
from django.core.management import CommandError, call_command

from finance_portal.connection import report
from finance_portal.connection.sampling import Read, Sample
from finance_portal.criteo.replies import Reply
from finance_portal.sandbox import Fault, sample_world
from tests.connection.doctoring import doctor
from tests.support.fixtures import add_accounts_application, build_shop


@pytest.fixture
def written(tmp_path):
    def write():
        doctor("--report", str(tmp_path / "report.json"))
        return (tmp_path / "report.json").read_text()

    return write


def private_texts(sandbox):
    world = sandbox.world
    records = [*world.accounts.values(), *world.balances.values(), *world.campaigns.values()]
    texts = {text for record in records for text in (record.id, record.name)}
    for balance in world.balances.values():
        texts |= {balance.memo, balance.po_number, balance.criteo_po_number}
        texts |= {text for entry in balance.history for text in (entry.user, entry.memo)}
    for application in sandbox.applications.values():
        texts |= {application.client_id, application.secret, application.name}
    return {*filter(None, texts), *sandbox.authority._access_tokens}


@pytest.mark.parametrize("fault", [None, Fault.UNKNOWN_VALUES, Fault.BAD_RECORD, Fault.FORBIDDEN])
def test_nothing_private_gets_in(sandbox, settings, written, fault):
    sandbox.world = sample_world(accounts=4, seed=3)
    sandbox.options.make_awkward()
    sandbox.options.history_memos, sandbox.options.max_page_size = True, 4
    add_accounts_application(settings)
    if fault:
        sandbox.faults.randomize(0.3, seed=1, faults=[fault], operations=["balances", "history"])

    text = written()

    private = private_texts(sandbox)
    assert len(private) > 100
    assert [each for each in private if each.lower() in text.lower()] == []
    # Without a decimal or a long number, no amount or ID is left, however it was written.
    described = json.loads(text)
    del described["setup"]
    assert re.findall(r"\d{4,}|\d\.\d", json.dumps(described)) == []
    assert len(described["operations"]) == 9


def test_names_hidden_in_keys_and_enums_are_withheld(db):
    attributes = {
        "name": "Alder Foods",
        "status": "AlderFoods",
        "spendType": "pausedByAlderFoods",
        "balanceType": "revolving",
        "changeType": "for 1250.75",
        "byAdvertiser": {"alder": 1250.75, "90071992547409931": 1, "Zelkova": 2},
        "creditLine": Decimal("1250.75"),
    }
    body = {
        "data": [{"attributes": attributes}],
        "meta": {"count": 1, "spent": 125075, "nextPage": "https://x/90071992547409931"},
        "errors": [{"type": "validation", "code": "no-alder-foods", "detail": "Zelkova Tea"}],
    }
    sample = Sample()
    sample.reads.append(Read("balances", "1", replies=[Reply(200, httpx.Headers(), body)]))

    described = report.describe(sample)["operations"]["balances"]

    assert not re.search("alder|zelkova|1250|9007", json.dumps(described), re.IGNORECASE)
    assert described["unknown_values"]["balanceType"] == ["revolving"]
    assert described["fields"]["data.[].attributes.creditLine"] == ["decimal"]


@pytest.mark.parametrize("awkward", [False, True])
def test_it_tells_how_criteo_behaves(sandbox, world, settings, written, clock, awkward):
    shop = build_shop(world)
    world.change_funds(shop.balance.id, -5, memo="Refund")
    world.spend(shop.balance.id, Decimal("744.72") if awkward else Decimal("744.75"))
    if awkward:
        sandbox.options.make_awkward()
        add_accounts_application(settings)

    described = json.loads(written())

    def answer(words):
        (found,) = (said for asked, said in described["questions"].items() if words in asked)
        return set(found)

    expected = {
        "paged": ("by offset", "by index"),
        "retailer budget": ("supply", "supply"),
        "carry a memo": ("yes", "no"),
        "sign of changeValue": ("negative", "positive"),
        "which order": ("oldest first", "newest first"),
        "money left": ("no", "yes"),
        "include a balance that has ended": ("yes", "no"),
        "end at the deposit": ("yes", "yes"),
    }
    for words, answers in expected.items():
        assert answer(words) - {"demand"} == {answers[awkward]}, words
    assert ("history: no" in answer("as many records")) == awkward
    balances = described["operations"]["balances"]
    assert balances["statuses"] == {"200": 3}
    assert balances["fields"]["data.[].attributes.startDate"] == ["date"]
    assert balances["paging"][0]["records"] == (4 if awkward else 5)
    assert balances["problems"] == (["warnings: deprecation, deprecated-field"] if awkward else [])


def test_a_failed_sign_in_is_reported_too(sandbox, settings, written):
    settings.CRITEO_CLIENT_SECRET = "wrong"
    assert json.loads(written())["operations"]["me"]["outcomes"] == {"NotAuthenticated": 1}


def test_a_bad_path_costs_no_calls(sandbox, tmp_path):
    with pytest.raises(CommandError, match="No such file or directory"):
        call_command("doctor", "--report", str(tmp_path / "missing" / "report.json"))
    assert sandbox.requests == []
