"""Of the journal and the month-end page, which are slow, the tests that lean most on reads."""

import pytest

from tests.handover.test_layouts import *  # noqa: F403
from tests.statements.test_closing import *  # noqa: F403
from tests.statements.test_exports import *  # noqa: F403
from tests.statements.test_journal import (  # noqa: F401
    _every_closing_ties,
    test_a_late_entry_is_fetched_by_routine_refreshes,
    test_an_outage_over_midnight_loses_no_revenue,
    test_each_balance_is_booked_on_its_terms,
    test_lost_history_still_ties_and_gives_way_to_the_real_one,
    test_old_balances_open_when_they_are_first_seen,
)
from tests.statements.test_month_end import (  # noqa: F401
    test_it_says_what_is_missing_and_fetches_it,
    test_it_warns_that_an_account_without_answers_may_have_moved,
)

pytestmark = pytest.mark.any_stores
