import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.exports import files, services
from finance_portal.exports.registry import Export, sources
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
        file_format = options["format"] or files.format_of(output)
        if output:
            files.check_folder(output)
        if file_format == "xlsx" and output is None and sys.stdout.isatty():
            raise CommandError("An XLSX file cannot be shown in a terminal. Add --output FILE.")
        if options["month"] and isinstance(sources[options["what"]], Export):
            raise CommandError("--month is only for a statement or the journal.")
        query = {"month": options["month"]} if options["month"] else {}
        content = services.export(
            actor=None, name=options["what"], file_format=file_format, query=query
        )
        if output:
            files.replace(output, content)
        else:
            sys.stdout.buffer.writelines(content)
            sys.stdout.buffer.flush()
