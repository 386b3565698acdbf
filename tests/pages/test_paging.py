from decimal import Decimal

import pytest

from balances.filters import BalanceFilter
from balances.models import Balance
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.pages.paging import Pager
from tests.support.actions import limit, refresh


@pytest.mark.parametrize("sort", ["name", "-name", "account", "remaining", "-remaining", "-days"])
def test_pages_read_from_either_end_make_up_the_list(shop, world, sort):
    for number in range(11):
        deposited = Decimal(number % 3) if number % 4 else None
        world.add_balance(account_id=shop.account.id, name=f"B{number % 5}", deposited=deposited)
    refresh()
    found = BalanceFilter({"sort": sort}, Balance.objects.all())

    pages = [Pager(found, 4).get_page(number) for number in (None, "2", "3", "4", "5")]

    assert [row for page in pages for row in page] == list(found.qs.all())
    assert (pages[-1].start_index(), pages[-1].end_index()) == (17, 17)
    assert {page.paginator.count for page in pages} == {17}


def test_the_audit_log_counts_what_each_reader_can_see(shop, viewer, operator, signed_in):
    log.append([log.entry("change.applied", actor=None, account_id="other") for _ in range(70)])
    log.append([log.entry("user.x", actor=None, account_id=shop.account.id) for _ in range(60)])
    limit(viewer, shop.account)
    everything, limited = signed_in(operator), signed_in(viewer)
    own = Entry.objects.filter(actor_id=viewer.pk).count()

    def count(client, **query):
        return client.get("/audit/", query).context["page"].paginator.count

    assert count(everything) == Entry.objects.count()
    assert count(everything, area="change") == 70
    assert count(limited) == 60 + own


def test_a_name_of_any_length_is_stored_and_found(shop, world, operator, signed_in):
    name = "".join(chr(0x4E00 + number * 7919 % 20000) for number in range(3000))
    shop.campaign.name = shop.account.name = name
    refresh()

    groups = signed_in(operator).get("/search/", {"q": name[-5:]}).context["groups"]

    assert [group.label for group in groups] == ["Accounts", "Balances", "Campaigns"]


def test_a_filter_shows_its_choice(shop, operator, signed_in):
    page = signed_in(operator).get("/balances/", {"currency": "JPY"}).text

    assert '<select name="currency" id="id_currency"><option value="">All</option>' in page
    assert '<option value="JPY" selected>JPY</option><option value="USD">USD</option>' in page
