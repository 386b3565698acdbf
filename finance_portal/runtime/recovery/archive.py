"""A backup is a ZIP file of the database and a manifest that holds its keys."""

import shutil
import zlib
from pathlib import Path
from typing import Literal
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pydantic import AwareDatetime, BaseModel, Field, ValidationError

from finance_portal.core.errors import PortalError

DATABASE = "portal.sqlite3"
MANIFEST = "manifest.json"


class Keys(BaseModel):
    PORTAL_SECRET_KEY: str
    PORTAL_AUDIT_KEY: str
    PORTAL_ENCRYPTION_KEY: str


class Manifest(BaseModel):
    format: Literal[1] = 1
    taken_at: AwareDatetime
    keys: Keys = Field(repr=False)


def pack(archive: Path, manifest: Manifest, database: Path) -> None:
    archive.touch(mode=0o600)
    with ZipFile(archive, "w", ZIP_DEFLATED) as files:
        files.writestr(MANIFEST, manifest.model_dump_json(indent=2))
        files.write(database, DATABASE)


def unpack(archive: Path, database: Path) -> Manifest:
    try:
        with ZipFile(archive) as files:
            manifest = Manifest.model_validate_json(files.read(MANIFEST))
            with files.open(DATABASE) as source, database.open("wb") as copy:
                shutil.copyfileobj(source, copy)
    except (BadZipFile, EOFError, KeyError, RuntimeError, ValidationError, zlib.error):
        # The cause could quote the keys.
        raise PortalError(
            f"{archive} is damaged, or is not a backup of the portal. Nothing was changed."
        ) from None
    return manifest
