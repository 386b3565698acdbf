import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.exports import files, services
from finance_portal.exports.registry import Export, layout_writers, sources
from finance_portal.sheets.writing import FORMATS


class Command(PortalCommand):
    help = "Writes a list from the mirror to a file or to standard output."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("what", choices=sorted(sources))
        parser.add_argument(
            "--format", choices=sorted(FORMATS), help="default: the output's extension, or csv"
        )
        parser.add_argument("--output", type=Path, metavar="FILE")
        parser.add_argument(
            "--month", metavar="YYYY-MM", help="for a statement, the journal or billing"
        )
        parser.add_argument(
            "--layout",
            metavar="NAME",
            help="hand the journal or billing lines over, as an accounting system takes it",
        )
        parser.add_argument("--again", action="store_true", help="though it was handed over before")

    def handle(self, *args: Any, **options: Any) -> None:
        output: Path | None = options["output"]
        file_format = options["format"] or files.format_of(output)
        if output:
            files.check_folder(output)
        if file_format == "xlsx" and output is None and sys.stdout.isatty():
            raise CommandError("An XLSX file cannot be shown in a terminal. Add --output FILE.")
        source = sources[options["what"]]
        has_months = not isinstance(source, Export) or "month" in source.filter.base_filters
        if options["month"] and not has_months:
            raise CommandError("--month is only for a statement, the journal or billing.")
        query = {"month": options["month"]} if options["month"] else {}
        if layout := options["layout"]:
            if options["what"] not in layout_writers:
                raise CommandError(f"--layout is only for: {', '.join(sorted(layout_writers))}.")
            if file_format != "csv":
                raise CommandError("A layout's file is CSV. Name an output like .csv or .zip.")
            zipped = output is not None and output.suffix.lower() == ".zip"
            write = layout_writers[options["what"]]
            content = write(layout, query, again=options["again"], zipped=zipped)
        elif options["again"]:
            raise CommandError("--again goes with --layout.")
        else:
            content = services.export(
                actor=None, name=options["what"], file_format=file_format, query=query
            )
        if output:
            files.replace(output, content)
        else:
            sys.stdout.buffer.writelines(content)
            sys.stdout.buffer.flush()
