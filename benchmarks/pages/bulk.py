"""Exports against `dumpdata`; then exports and `verify_audit` at ten times the size.

python -m benchmarks.pages.bulk [--postgres postgres://127.0.0.1/postgres] [--only speed|growth]
"""

import gc
import os
import re
import time
from collections.abc import Callable
from contextlib import closing
from datetime import datetime
from functools import partial
from itertools import cycle
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from types import SimpleNamespace

from openpyxl import load_workbook
from xlsxwriter import Workbook

from benchmarks import harness

from . import sizes

# Those with enough rows to time, and their tables.
LISTS = {
    "balances": "balances.Balance",
    "campaigns": "balances.Campaign",
    "history": "balances.HistoryEntry",
    "changes": "changes.Change",
    "audit": "audit.Entry",
}
IN_A_WORKER = """
from finance_portal.exports import downloads, making
from finance_portal.exports.exports import table_file
from finance_portal.users.models import User
user, params = User.objects.get(), {"name": "history", "format": "csv", "query": {}}
downloads.ask(user=user, maker=table_file, params=params, title="History")
making.make_due()
assert sum(map(len, downloads.fetch(user=user, download=downloads.of(user).get())))
"""
GROWING = {
    "Balances as CSV": ["export", "balances", "--output", "balances.csv"],
    "Balances as Excel": ["export", "balances", "--output", "balances.xlsx"],
    "History as CSV, stored and fetched": ["shell", "--no-imports", "--command", IN_A_WORKER],
    "`verify_audit`": ["verify_audit"],
}


def seal_entries(number: int) -> None:
    """A chain that is whole, written without the cost of a model instance for each entry."""
    from django.utils import timezone

    from balances.models import Balance
    from finance_portal.audit import chain
    from finance_portal.audit.models import Entry

    from . import data

    examples = [
        {name: getattr(entry, name) for name in chain.HASHED} | {"at": timezone.now()}
        for n, balance in enumerate(Balance.objects.values("id", "account_id", "name")[:1000])
        for entry in [data.audit_entry("operator", balance, n)]
    ]

    head = chain.head()  # An export that was timed on this database left entries.

    def rows():
        last = head.hash
        for n, example in zip(range(head.number + 1, number + 1), cycle(examples)):
            row = example | {"number": n}
            row["hash"] = last = chain.seal(SimpleNamespace(**row), last)
            yield row

    with data.loading():
        data.insert(Entry, rows())


def cost(*command: str) -> tuple[float, float]:
    """Processor seconds and peak resident megabytes of a command, in a process of its own."""
    from django.db import connection

    connection.close()
    with get_context("spawn").Pool(1) as pool:
        return pool.apply(_run, [connection.settings_dict["NAME"], command])


def _run(database, command):
    import django
    from django.db import connection

    django.setup()
    connection.settings_dict["NAME"] = database
    took = seconds(partial(call, *command))
    # Not getrusage, whose peak starts at that of the parent.
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    return took, int(peak) / 1024


def call(*command: str) -> None:
    from django.core.management import call_command

    with Path(os.devnull).open("w") as nowhere:
        call_command(*command, stdout=nowhere, stderr=nowhere)


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    started = time.process_time()
    work()
    return time.process_time() - started


def xlsxwriter_alone(path: str) -> Callable[[], None]:
    """Writes a workbook's first sheet again, from cells that are ready in memory."""
    with closing(load_workbook(path, read_only=True)) as book:
        cells = [
            (cell.row - 1, cell.column - 1, cell.value, cell.number_format)
            for row in book.worksheets[0].iter_rows()
            for cell in row
            if cell.value is not None
        ]
    formats = {number_format for *_, number_format in cells}

    def write() -> None:
        with Workbook("floor.xlsx", {"constant_memory": True}) as workbook:
            sheet = workbook.add_worksheet()
            styles = {each: workbook.add_format({"num_format": each}) for each in formats}
            writers = {str: sheet.write_string, datetime: sheet.write_datetime}
            writers |= dict.fromkeys((int, float), sheet.write_number)
            for line, position, value, number_format in cells:
                writers[type(value)](line, position, value, styles[number_format])

    return write


def speed(usual, empty, names: list[str], rounds: int) -> None:
    """The works take turns, and a ratio is the median of those of the rounds."""

    def less_start_up(*command: str) -> float:
        """Start-up is what the same command takes on an empty database."""
        sizes.use(empty)
        start_up = seconds(partial(call, *command))
        sizes.use(usual)
        return seconds(partial(call, *command)) - start_up

    print("| Export | `dumpdata`, s | Export, s | Ratio | Least and most |")
    print("|---|--:|--:|--:|--:|")
    for name in names:
        dump = ["dumpdata", LISTS[name], "--format", "jsonl", "--output", "dump.jsonl"]
        works = {"dumpdata": partial(less_start_up, *dump)}
        for kind in ("csv", "json", "xlsx") if name == "balances" else ("csv",):
            export = ["export", name, "--output", f"{name}.{kind}"]
            works[f"{name.capitalize()} as {kind.upper()}"] = partial(less_start_up, *export)
        for work in works.values():
            work()  # What is imported on first use is start-up too.
        if name == "balances":
            floor = xlsxwriter_alone("balances.xlsx")
            works["XlsxWriter alone, on those cells"] = partial(seconds, floor)
        turns = [{label: work() for label, work in works.items()} for _ in range(rounds)]
        baseline = median(turn["dumpdata"] for turn in turns)
        for label in list(works)[1:]:
            took = median(turn[label] for turn in turns)
            ratios = [turn[label] / turn["dumpdata"] for turn in turns]
            cells = f"{baseline:.2f} | {took:.2f} | {median(ratios):.2f}"
            print(f"| {label} | {cells} | {min(ratios):.2f}–{max(ratios):.2f} |", flush=True)


def growth(databases) -> None:
    print("| Work | Usual, s | Large, s | Ratio | Usual, MB | Large, MB | Ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, command in GROWING.items():
        costs = []
        for database in databases:
            sizes.use(database)
            costs.append(cost(*command))
        pairs = zip(*costs, strict=True)
        cells = (f"{usual:.1f} | {large:.1f} | {large / usual:.2f}" for usual, large in pairs)
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


def fill(database, accounts: int) -> None:
    from . import data

    sizes.use(database)
    data.fill_lists(data.fill_mirror(accounts))
    seal_entries(accounts * data.AUDIT_ENTRIES)


def main() -> None:
    parser = sizes.parser(__doc__)
    parser.add_argument("--only", choices=["speed", "growth"])
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--lists", nargs="+", choices=LISTS, default=list(LISTS))
    options = parser.parse_args()
    with harness.portal(postgres=options.postgres), sizes.twins() as (usual, other):
        from . import data

        fill(usual, data.USUAL)
        if options.only != "growth":
            speed(usual, other, options.lists, options.rounds)
        if options.only != "speed":
            fill(other, data.LARGE)
            print()
            growth((usual, other))


if __name__ == "__main__":
    main()
