import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.exports import services
from finance_portal.exports.registry import sources
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.writing import FORMATS


class Command(PortalCommand):
    help = "Writes a list from the mirror to a file or to standard output."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("what", choices=sorted(sources))
        parser.add_argument(
            "--format", choices=sorted(FORMATS), help="default: the output's extension, or csv"
        )
        parser.add_argument("--output", type=Path, metavar="FILE")
        parser.add_argument("--month", metavar="YYYY-MM", help="for a statement or journal")

    def handle(self, *args: Any, **options: Any) -> None:
        output: Path | None = options["output"]
        extension = output.suffix.lower().lstrip(".") if output else ""
        file_format = options["format"] or (extension if extension in FORMATS else "csv")
        if file_format == "xlsx" and output is None and sys.stdout.isatty():
            raise CommandError("An XLSX file cannot be shown in a terminal. Add --output FILE.")
        query = {"month": options["month"]} if options["month"] else {}
        content = services.export(
            actor=None, name=options["what"], file_format=file_format, query=query
        )
        try:
            if output:
                _replace(output, content)
            else:
                sys.stdout.buffer.writelines(content)
                sys.stdout.buffer.flush()
        except SheetError as error:
            raise CommandError(str(error)) from error


def _replace(path: Path, content: Iterator[bytes]) -> None:
    """A failure leaves an earlier file as it was, and never half of a new one."""
    if not path.parent.is_dir():
        raise CommandError(f"The folder {path.parent} does not exist.")
    if path.exists() and not path.is_file():
        with path.open("wb") as device:
            device.writelines(content)
        return
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        with draft.open("wb") as file:
            file.writelines(content)
        draft.replace(path)
