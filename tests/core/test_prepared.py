from datetime import UTC, datetime, timedelta
from decimal import Decimal

from django.db.models import F

from balances.models import Balance
from finance_portal.core import prepared
from finance_portal.sync.models import Run

NOON = datetime(2026, 3, 1, 12, tzinfo=UTC)


def test_a_query_is_built_once_and_reads_what_django_would(shop):
    fields, built = ("name", "deposited", "start_date", "first_seen_at", "gone_at"), []

    @prepared.read
    def figures(balance_id):
        built.append(balance_id)
        return Balance.objects.filter(pk=balance_id).values_list(*fields)

    for key in (shop.balance.id, shop.second.id, "' OR 1 = 1 --"):
        assert figures(key) == list(Balance.objects.filter(pk=key).values_list(*fields))
    assert isinstance(figures(shop.balance.id)[0].deposited, Decimal)
    assert len(built) == 1


def test_writes_take_each_call_s_own_arguments(db):
    early, late = (Run.objects.create(started_at=NOON + timedelta(microseconds=n)) for n in (0, 1))

    @prepared.write
    def finish(started_at, calls, finished_at):
        runs = Run.objects.filter(started_at__gte=started_at)
        return prepared.update(runs, calls=F("calls") + calls, finished_at=finished_at)

    @prepared.write
    def forget(run_id):
        return prepared.delete(Run.objects.filter(pk=run_id))

    @prepared.read
    def unfinished():
        return prepared.count(Run.objects.filter(finished_at=None))

    assert (finish(early.started_at, 2, NOON), unfinished()[0].number) == (2, 0)
    assert (finish(late.started_at, 3, None), unfinished()[0].number) == (1, 1)
    assert list(Run.objects.order_by("pk").values_list("calls", "finished_at")) == [
        (2, NOON),
        (5, None),
    ]
    assert (forget(early.pk), Run.objects.get()) == (1, late)
