"""From the bytes of a text file to its text."""

import codecs
import re

from charset_normalizer import from_bytes

from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.foreign import check_start

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SAMPLE_BYTES = 64 * 1024
WESTERN = "cp1252"
_OTHER_CODE_PAGES = ["cp932", "cp949", "gb18030", "cp950", "cp1250", "cp1251", "mac_roman"]
# Bytes that Windows-1252 lacks, or more accents in a row than a Western word has.
_NOT_WESTERN = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}")


def decode(data: bytes | str) -> tuple[str, str | None]:
    """The text, and the name of its code page if that had to be guessed."""
    guess = None
    if isinstance(data, bytes):
        check_start(data)
        encoding, guess = detect_encoding(data)
        try:
            data = data.decode(encoding)
        except UnicodeDecodeError as error:
            raise _damaged(error.object[: error.start].decode(encoding, "replace")) from error
    # Old Windows programs end a file with Ctrl-Z.
    text = data.lstrip("\ufeff").rstrip("\x1a\0")
    check_start(text)
    if "\0" in text:
        raise _damaged(text.partition("\0")[0])
    return text, guess


def detect_encoding(data: bytes) -> tuple[str, str | None]:
    """The encoding, and the same again if it is a code page that had to be guessed."""
    if encoding := _unicode_encoding(data):
        return encoding, None
    guess = _code_page(data)
    return guess, guess


def _damaged(text_before: str) -> SheetError:
    line = text_before.count("\n") + 1
    return SheetError(
        f"Line {line} has a character that cannot be read: the text is damaged, or this is not a "
        "spreadsheet. Save it as XLSX or CSV UTF-8."
    )


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) // 4:
        return "utf-16-be" if even > odd else "utf-16-le"

    # UTF-8 with a stray byte is still UTF-8: as a code page, every accent would be garbled.
    valid = data.decode(errors="ignore")
    stray_bytes = len(data) - len(valid.encode())
    accents = len(valid) - len(valid.encode("ascii", errors="ignore"))
    return "utf-8" if stray_bytes <= accents else None


def _code_page(data: bytes) -> str:
    # Statistics misjudge a few accents in a short file, so they only get what cannot be Western.
    if not _NOT_WESTERN.search(data):
        return WESTERN
    best = from_bytes(data, cp_isolation=[WESTERN, *_OTHER_CODE_PAGES]).best()
    return best.encoding if best else WESTERN
