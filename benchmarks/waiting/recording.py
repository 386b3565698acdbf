"""The longest wait of another writer while an upload of 10,000 rows is recorded.

The time runs from the start of confirming to the first send. The other writer is a process that
also moves the spend of the uploaded balances, as refreshes do.
"""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

from benchmarks import harness
from benchmarks.refresh import support as refresh
from finance_portal import sandbox

from . import support

MOST_OF_THE_TIME = 0.1


class Stopwatch:
    """Sets the time of some work against the waits that the rival printed."""

    def __init__(self, log: Path) -> None:
        self._log = log
        self.shares: dict[str, float] = {}
        refresh.seconds_until(self._waits)

    def _waits(self) -> list[tuple[float, ...]]:
        lines = self._log.read_text().split("\n")[:-1]
        return [tuple(map(float, line.split())) for line in lines if line[:1].isdigit()]

    @contextmanager
    def timing(self, name: str) -> Iterator[None]:
        began, used = time.time(), time.process_time()
        yield
        ended, used = time.time(), time.process_time() - used
        refresh.seconds_until(lambda: self._waits()[-1][0] > ended)
        longest = max(got - asked for asked, got in self._waits() if got > began and asked < ended)
        self.shares[name] = share = longest / (ended - began)
        print(
            f"{name:28}{ended - began:6.2f} s ({used:5.2f} s of processor), "
            f"longest wait {longest:5.2f} s: {share:.1%}",
            flush=True,
        )


def record_and_send(watch: Stopwatch, balances: list) -> None:
    from finance_portal.changes import deciding, sending
    from finance_portal.changes.claims import Claim
    from finance_portal.connection.clients import Caller

    upload = support.stored_upload(balances, "Sent")
    with watch.timing("Confirming, to first send"):
        batch = support.confirm(upload)
        sending.send(Claim.take(batch), Caller.BACKGROUND)
    assert batch.changes.count() == len(balances)
    assert batch.changes.filter(state="applied").count() == 1
    with watch.timing("Cancelling"):
        assert deciding.cancel(actor=upload.uploaded_by, subject=batch) == len(balances) - 1


def decide(watch: Stopwatch, balances: list) -> None:
    from django.utils import timezone

    from finance_portal.changes import approving, sweeping
    from finance_portal.changes.models import ApprovalRule

    ApprovalRule.objects.create(currency="USD", threshold=Decimal(5000))
    approver, upload = support.person("approver", "approver"), support.stored_upload(balances, "A")
    with watch.timing("Confirming, under a rule"):
        batch = support.confirm(upload)
    seal = approving.pending(batch).seal
    with watch.timing("Approving"):
        assert approving.approve(actor=approver, batch=batch, seal=seal)
    batch = support.confirm(support.stored_upload(balances, "Declined"))
    with watch.timing("Declining"):
        approving.decline(actor=approver, batch=batch, reason="Not these.")
    batch = support.confirm(support.stored_upload(balances, "Expired"))
    batch.changes.update(due_at=timezone.now())
    with watch.timing("Expiring"):
        sweeping.sweep()
    assert batch.changes.filter(state="cancelled").count() == len(balances)


def main() -> None:
    parser = refresh.parser(__doc__)
    parser.add_argument("--rows", type=int, default=10_000)
    parser.add_argument("--decisions", action="store_true", help="also approve, decline, expire")
    options = parser.parse_args()
    with (
        sandbox.SandboxServer(refresh.world_of(2, campaigns=0)) as server,
        harness.portal(criteo_url=server.url, postgres=options.postgres) as folder,
    ):
        from finance_portal.audit import chain

        refresh.import_a_few(server.world)
        # Only the first row is sent, so only its balance has to exist at Criteo.
        balances = [refresh.fundable()[0], *support.fill_mirror(options.rows - 1)]
        with refresh.running([[sys.executable, "-m", "benchmarks.waiting.rival"]], folder):
            watch = Stopwatch(folder / "log")
            record_and_send(watch, balances)
            if options.decisions:
                decide(watch, balances)
        chain.verify()
    refresh.conclude(longest_wait=watch.shares["Confirming, to first send"] <= MOST_OF_THE_TIME)


if __name__ == "__main__":
    main()
