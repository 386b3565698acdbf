from collections import Counter
from datetime import date, timedelta

from django.utils import timezone

from balances.models import Observation
from balances.statements import months, thinning
from balances.statements.models import Cutoff
from tests.statements.books import JANUARY, exported


def observe(books, *, days, every):
    """Spend that rises at a steady pace up to now, with nothing spent at first."""
    now = timezone.now()
    balance = books.add("Steady", None, created_at=now - timedelta(days=days + 40))
    books.read()
    Observation.objects.all().delete()
    moments = [now - every * n for n in range(timedelta(days=days) // every, 0, -1)]
    Observation.objects.bulk_create(
        Observation(balance_id=balance.id, at=at, spent=n) for n, at in enumerate(moments)
    )
    return [at.astimezone(books.account.zone) for at in moments]


def kept(books):
    moments = Observation.objects.order_by("at").values_list("at", flat=True)
    return [at.astimezone(books.account.zone) for at in moments]


def test_each_age_keeps_the_last_of_its_stretch(books):
    moments = observe(books, days=500, every=timedelta(hours=6))
    thinning.thin()
    left = kept(books)
    last_of_day = {at.date(): at for at in moments}
    assert left[0] == moments[0]
    week = [at for at in moments if at.date() >= date(2027, 1, 3)]
    assert left[-len(week) :] == week
    daily = [at for at in left if date(2026, 9, 12) <= at.date() < date(2027, 1, 3)]
    assert daily == [at for day, at in last_of_day.items() if daily[0].date() <= day][:113]
    assert [at.day for at in left if (at.year, at.month) == (2026, 3)] == [7, 14, 21, 28, 31]
    assert [at for at in left if (at.year, at.month) == (2025, 10)] == [
        last_of_day[date(2025, 10, 31)]
    ]


def test_thinning_day_by_day_leaves_the_same_as_all_at_once(books):
    observe(books, days=420, every=timedelta(hours=11))
    for _ in range(12):
        thinning.thin()
        books.go(timezone.now() + timedelta(days=3))
    thinning.thin()
    assert thinning.thin() == 0
    thinning.Thinning.objects.all().delete()
    assert thinning.thin() == 0
    assert max(Counter(at.date() for at in kept(books)[1:]).values()) == 1


def test_no_statement_changes(books):
    observe(books, days=420, every=timedelta(hours=11))
    span = list(months.span(date(2025, 10, 1), date(2027, 1, 1)))
    before = [exported("statement", month) for month in span]
    assert before[0][0]["spent"] == "0.00"
    assert thinning.thin() > 600
    assert [exported("statement", month) for month in span] == before


def test_an_estimate_keeps_the_observations_that_it_rests_on(books, world):
    balance = books.add("Steady", None)
    books.read()
    for moment in ("2027-01-31 12:00", "2027-02-01 12:00", "2027-02-01 18:00"):
        world.spend(balance.id, 10)
        books.read(moment)
    # Release 1.0 stored none after an outage.
    Cutoff.objects.all().delete()
    books.go("2027-02-20 12:00")
    before = exported("statement", JANUARY)
    thinning.thin()
    assert before[0]["estimated"]
    assert exported("statement", JANUARY) == before
