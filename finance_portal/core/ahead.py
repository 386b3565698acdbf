"""Large work that is thought out before `writing()`, and only checked and stored inside it.

The work has a `catch_up`, which reads what it rests on and redoes the parts for which that has
changed. Its last run is always inside the transaction, so the result is the one that doing
everything there would have given.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.db import connection

from . import formats
from .db import writing

# Rows that one step may redo while other writers wait.
FEW = 100
ROUNDS = 4


class _Behind(Exception):
    pass


@dataclass(frozen=True)
class Allowance:
    rows: float = math.inf

    def spend(self, rows: int) -> None:
        """Call before redoing so many. It ends the `catch_up` if they are too many for now."""
        if rows > self.rows:
            raise _Behind


CatchUp = Callable[[Allowance], None]


@contextmanager
def writing_after(catch_up: CatchUp) -> Iterator[None]:
    """`writing()`, with the work up to date. Small work is simply done inside.

    Work that the portal keeps overtaking is in the end caught up inside too, so it always ends.
    """
    for _ in range(0 if connection.in_atomic_block else ROUNDS):
        with writing():
            if _is_done_quickly(catch_up):
                yield
                return
        with formats.using(formats.STANDARD):
            catch_up(Allowance())
            # Again, for what moved during that long run, so that little is left for inside.
            catch_up(Allowance())
    with writing():
        catch_up(Allowance())
        yield


def _is_done_quickly(catch_up: CatchUp) -> bool:
    try:
        catch_up(Allowance(FEW))
    except _Behind:
        return False
    return True
