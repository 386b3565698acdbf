import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

from django.core.management import CommandParser

from balances.statements import months
from finance_portal.core.commands import PortalCommand
from finance_portal.users.selectors import named

from ...reports import importing, raw
from .. import reports


class Command(PortalCommand):
    help = "Stores a month's Partner Billing Report from a file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="the report as CSV; - for standard input")
        reports.add_month_and_supply(parser, otherwise="the one that the file's rows point to")
        parser.add_argument("--user", required=True, metavar="NAME", help="who imports it")

    def handle(self, *args: Any, **options: Any) -> None:
        month, actor = months.parse(options["month"]), named(options["user"])
        path, supply = Path(options["file"]), reports.supply_named(options["supply"])
        with _seekable(path) as file:
            report = importing.import_file(
                file=file, name=path.name, month=month, actor=actor, supply=supply
            )
        for line in reports.describe(report):
            self.stdout.write(line)


@contextmanager
def _seekable(path: Path) -> Iterator[IO[bytes]]:
    """A pipe is copied, to just past the limit, which is enough for it to be refused."""
    with nullcontext(sys.stdin.buffer) if path == Path("-") else path.open("rb") as given:
        if path.is_file():
            yield given
            return
        with TemporaryFile() as copy:
            while copy.tell() <= raw.MOST_BYTES and (block := given.read(2**20)):
                copy.write(block)
            yield copy
