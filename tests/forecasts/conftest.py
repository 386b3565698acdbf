from datetime import UTC, datetime

import pytest
import time_machine


@pytest.fixture(autouse=True)
def _midday():
    """Days left depend on the time of day. It is 12:00 in New York on this day."""
    with time_machine.travel(datetime(2027, 6, 9, 16, tzinfo=UTC)):
        yield
