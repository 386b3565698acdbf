"""Setting a statement in type. It reaches Typst as JSON, so no name is ever read as markup."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import cache
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import Any

import typst
from django.conf import settings
from django.utils.text import Truncator

from finance_portal.core.errors import PortalError

from ..models import Letterhead
from .paper import Paper

TEMPLATE = files(__package__).joinpath("statement.typ").read_bytes()
SPECIMEN = b'#set document(title: "Specimen")\n#set text(font: "Inter")\n#sys.inputs.text'
MOST_NAMED = 3
ADVICE = (
    "Ask who runs the portal to add a font, or an admin to have such characters "
    "written as their codes, which is a choice on the letterhead."
)
# Controls have no shape, and an override of direction would turn the text after it round.
_SHAPELESS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]+")


class MissingGlyphs(PortalError):
    """No font has some character of a name."""


class Press:
    """Looks for fonts when it is made, so one that was just installed needs no restart."""

    def __init__(self, letterhead: Letterhead) -> None:
        folders = [str(files("fontpkg_inter")), *filter(None, [settings.PORTAL_FONT_DIR])]
        fonts = typst.Fonts(include_system_fonts=settings.PORTAL_SYSTEM_FONTS, font_paths=folders)
        self._compiler = typst.Compiler(font_paths=fonts)
        self._letterhead = letterhead
        self._has = cache(self._can_set)

    def pdf(self, paper: Paper) -> bytes:
        head = self._letterhead
        issuer = {"name": head.name, "details": head.details.splitlines()}
        content = _each_text(asdict(paper) | {"issuer": issuer}, _plain)
        if pdf := self._statement(content):
            return pdf
        if head.spell_out and (pdf := self._statement(_each_text(content, self._spelled))):
            return pdf
        found = (self._lack(text) for text in dict.fromkeys(_texts(content)))
        sentences = [*islice(filter(None, found), MOST_NAMED), ADVICE]
        if settings.PORTAL_FONT_DIR and not Path(settings.PORTAL_FONT_DIR).is_dir():
            sentences.append("The setting PORTAL_FONT_DIR names no folder.")
        raise MissingGlyphs(" ".join(sentences))

    def _statement(self, content: Any) -> bytes | None:
        return self._compile(
            TEMPLATE,
            content=json.dumps(_each_text(content, _in_own_direction)),
            logo=json.dumps(list(bytes(self._letterhead.logo))),
            size=self._letterhead.paper_size,
        )

    def _compile(self, source: bytes, **inputs: str) -> bytes | None:
        """None if a glyph is missing: PDF/A forbids the box that would stand in for it."""
        try:
            pdf = self._compiler.compile(source, sys_inputs=inputs, pdf_standards=["a-2b"])
        except typst.TypstError as error:
            if "could not be displayed" in error.message:
                return None
            raise
        return pdf if isinstance(pdf, bytes) else None

    def _can_set(self, text: str) -> bool:
        return text.isascii() or self._compile(SPECIMEN, text=text) is not None

    def _lacking(self, text: str) -> list[str]:
        if self._has(text):
            return []
        foreign = [each for each in dict.fromkeys(text) if not each.isascii()]
        # A letter and its accent may each be in a font, and in none together.
        return [each for each in foreign if not self._has(each)] or foreign

    def _lack(self, text: str) -> str:
        named = [f"{each} ({_code(each)})" for each in self._lacking(text)[:MOST_NAMED]]
        return f"No font has {', '.join(named)} in “{Truncator(text).chars(80)}”." if named else ""

    def _spelled(self, text: str) -> str:
        return text.translate({ord(each): f"[{_code(each)}]" for each in self._lacking(text)})


def _code(character: str) -> str:
    return f"U+{ord(character):04X}"


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", _SHAPELESS.sub(" ", text)).strip()


def _in_own_direction(text: str) -> str:
    if text.isascii() or {"R", "AL"}.isdisjoint(map(unicodedata.bidirectional, text)):
        return text
    return f"\N{FIRST STRONG ISOLATE}{text}\N{POP DIRECTIONAL ISOLATE}"


def _each_text(content: Any, change: Callable[[str], str]) -> Any:
    if isinstance(content, str):
        return change(content)
    if isinstance(content, dict):
        return {key: _each_text(value, change) for key, value in content.items()}
    return [_each_text(each, change) for each in content]


def _texts(content: Any) -> Iterator[str]:
    if isinstance(content, str):
        yield content
    else:
        for each in content.values() if isinstance(content, dict) else content:
            yield from _texts(each)
