"""Statements as files: one, or a month's in a ZIP."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from typing import IO
from zipfile import ZipFile

from finance_portal.core.errors import PortalError

from . import letterheads
from .composing import Composer
from .paper import Paper
from .press import Press

# A file's name may have 255 bytes, and a character takes up to four.
LONGEST_NAME = 36


def file_name(paper: Paper, month: date) -> str:
    """Safe on any system. The account's ID keeps namesakes apart."""
    mark = "draft" if paper.draft else "corrected" if paper.correction else ""
    name = _words(paper.advertiser)[:LONGEST_NAME].strip("-")
    parts = ["statement", f"{month:%Y-%m}", name, _words(paper.account_id), mark]
    return "-".join(filter(None, parts)) + ".pdf"


def _words(text: str) -> str:
    kept = (each if unicodedata.category(each)[0] in "LMN" else " " for each in text)
    return re.sub(" +", "-", "".join(kept).strip())


def write_one(composer: Composer, account_id: str, file: IO[bytes]) -> str:
    """Returns the file's name."""
    paper = composer.paper(account_id)
    file.write(Press(letterheads.current()).pdf(paper))
    return file_name(paper, composer.month)


def write_zip(composer: Composer, advertisers: Iterable[tuple[str, str]], file: IO[bytes]) -> str:
    """One that cannot be made does not hold up the rest. Returns the archive's name."""
    press, problems = Press(letterheads.current()), []
    with ZipFile(file, "w") as archive:
        for account_id, name in advertisers:
            try:
                paper = composer.paper(account_id)
                archive.writestr(file_name(paper, composer.month), press.pdf(paper))
            except PortalError as error:
                problems.append(f"{name} ({account_id}): {error}\r\n")
        if problems:
            archive.writestr("MISSING.txt", "".join(problems).encode("utf-8-sig"))
    missing = f"-{len(problems)}-missing" if problems else ""
    return f"statements-{composer.month:%Y-%m}{missing}.zip"
