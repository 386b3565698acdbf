import hashlib

import pytest

from balances.handover.models import Handover
from finance_portal.exports import making
from finance_portal.exports.models import Download
from tests.exports.large import BROWSER, all_is_large, made_later  # noqa: F401
from tests.statements.books import JANUARY, close, set_codes
from tests.uploads.files import body, records

pytestmark = pytest.mark.usefixtures("all_is_large")
URL, FORM = "/statements/2027-01/hand-over/", {"run": 1, "layout": "Xero"}


@pytest.fixture
def april(spring, approver, signed_in):
    set_codes()
    close(approver, JANUARY)
    return signed_in(approver, headers=BROWSER)


def test_a_journal_is_handed_over_when_its_file_is_ready(april):
    asked = april.post(URL, FORM)
    assert not Handover.objects.exists()

    content = body(made_later(april, asked))

    assert Handover.objects.get().sha256 == hashlib.sha256(content).hexdigest()
    assert "A second import would post it twice" in april.post(URL, FORM).text
    assert Download.objects.count() == 1


def test_of_two_that_wait_only_the_first_is_handed_over(april, admin, signed_in):
    april.post(URL, FORM)
    signed_in(admin, headers=BROWSER).post(URL, FORM)

    making.make_due()

    assert Handover.objects.get().by.username == "april"
    assert "would post it twice" in Download.objects.get(user=admin).problem


def test_the_months_exports_wait_too(april, approver, signed_in):
    for name in ("statement", "statement-totals", "journal"):
        url = f"/exports/{name}/?month=2027-01&format=csv"
        content = body(made_later(april, april.get(url)))
        assert records(content)
        assert content == body(signed_in(approver).get(url))
