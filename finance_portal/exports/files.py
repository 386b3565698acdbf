"""Exports on disk, for commands."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from finance_portal.core.errors import PortalError
from finance_portal.sheets.writing import FORMATS


def format_of(path: Path | None) -> str:
    extension = path.suffix.lower().lstrip(".") if path else ""
    return extension if extension in FORMATS else "csv"


def check_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise PortalError(f"The folder {path.parent} does not exist.")
    if path.is_dir():
        raise PortalError(f"{path} is a folder. Name a file in it.")


def replace(path: Path, content: Iterator[bytes]) -> None:
    """A failure leaves an earlier file as it was, and never half of a new one."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        # Such as /dev/stdout, which must be written through and not replaced.
        with path.open("wb") as device:
            device.writelines(content)
        return
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        with draft.open("wb") as file:
            file.writelines(content)
        draft.replace(path)
