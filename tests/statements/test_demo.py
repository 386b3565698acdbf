from datetime import UTC

from django.utils import timezone

from balances.models import HistoryEntry
from balances.statements import demo, months
from balances.statements.models import Closing
from finance_portal.sandbox.sample import sample_world
from tests.statements.books import exported, lines
from tests.support.actions import refresh


def test_the_demo_has_three_whole_months_that_agree_with_its_sandbox(sandbox, approver):
    sandbox.reset(world := sample_world(accounts=8))
    sandbox.options.calls_per_minute = None
    refresh()
    demo.add_statements(world)
    current = months.containing(timezone.now(), UTC)
    span = [months.shift(current, -age) for age in (3, 2, 1)]
    assert [closing.month for closing in Closing.objects.in_force()] == span[:1]
    for month in span:
        found = lines(month)
        assert found
        for key, line in found.items():
            if line.ends_at < timezone.now():
                spends = [world.spent_at(key, at) for at in (line.starts_at, line.ends_at)]
                assert line.spent == spends[1] - spends[0]
                assert line.end_deposit == world.deposited_at(key, line.ends_at)
            assert not line.has_exception
        assert {row["problem"] for row in exported("journal", month)} == {None}
    entries = HistoryEntry.objects.count()
    refresh(full=True)
    assert HistoryEntry.objects.count() == entries
