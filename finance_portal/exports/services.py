from collections.abc import Iterator, Mapping

from django.utils import timezone

from finance_portal.audit import log
from finance_portal.core.errors import PortalError
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.writing import FORMATS
from finance_portal.users.models import User

from .registry import Table, sources

NOBODY = "Command line"


def export(
    *, actor: User | None, name: str, file_format: str, query: Mapping[str, str]
) -> Iterator[bytes]:
    table = sources[name].table(actor, query)
    return export_table(actor=actor, name=name, table=table, file_format=file_format)


def export_table(
    *, actor: User | None, name: str, table: Table, file_format: str
) -> Iterator[bytes]:
    """The file's bytes, made as they are taken. The export is audited before the first."""
    audit(actor=actor, name=name, table=table, file_format=file_format)
    return write(actor=actor, table=table, file_format=file_format)


def audit(*, actor: User | None, name: str, table: Table, file_format: str) -> None:
    log.record(
        f"export.{name.replace('-', '_')}",
        actor=actor or NOBODY,
        subject=table.title,
        after={"Format": file_format.upper(), **dict(table.about)},
    )


def write(*, actor: User | None, table: Table, file_format: str) -> Iterator[bytes]:
    now = f"{timezone.now():%Y-%m-%d %H:%M:%S %Z}"
    about = [*table.about, ("Exported by", str(actor or NOBODY)), ("Exported at", now)]
    try:
        return FORMATS[file_format].write(table.columns, table.rows, title=table.title, about=about)
    except SheetError as error:
        raise PortalError(str(error)) from error


def file_name(name: str, file_format: str) -> str:
    return f"{name}-{timezone.localdate()}.{file_format}"
