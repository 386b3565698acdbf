"""Files that are not read, each named for what it is, with the way to one that is."""

import re

from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive

_SAVE_AS = "Open it in your spreadsheet program, save it as XLSX, and upload that."
_COPY = "Copy its table into a spreadsheet, or paste the cells here."
_WEB_PAGE = f"This is a web page, not a spreadsheet, whatever its name ends in. {_SAVE_AS}"
_DOCUMENT = f"This is a text document, not a spreadsheet. {_COPY}"
_NUMBERS = "This is an Apple Numbers file. In Numbers, choose File, Export To, Excel."
_SAMPLE_CHARACTERS = 4096

_BY_PART = {
    "xl/workbook.bin": f"This is an Excel binary workbook (.xlsb), which is not read. {_SAVE_AS}",
    "word/document.xml": _DOCUMENT,
    "ppt/presentation.xml": f"This is a presentation, not a spreadsheet. {_COPY}",
    "Index/Document.iwa": _NUMBERS,
    "Index.zip": _NUMBERS,
}
_BY_START = [
    (re.compile(pattern, re.IGNORECASE | re.DOTALL), message)
    for pattern, message in (
        (r"%PDF", "This is a PDF, not a spreadsheet. Upload the sheet that it was made from."),
        (r"\{\\rtf", _DOCUMENT),
        (r"MIME-Version:|From:.*\nMIME-Version:|Content-Type: *(?:multipart|text/html)", _WEB_PAGE),
        (r"(?=<).*<(?:\w+:)?Workbook\b", f"This is an XML Spreadsheet 2003 file. {_SAVE_AS}"),
        (r"(?=<).*<office:document\b", f"This is a flat XML spreadsheet (.fods). {_SAVE_AS}"),
        (r"(?=<).*<(?:!doctype html|html|head|meta|body|style|table|div)\b", _WEB_PAGE),
        (r"<\?xml|<!doctype|<\w[^<>]*>\s*<", f"This is XML, not a spreadsheet. {_SAVE_AS}"),
        (r"ID;P[^\n]*\n[A-Z];", f"This is a SYLK file, which is not read. {_SAVE_AS}"),
        (r"TABLE\s+0,1\s", f"This is a DIF file, which is not read. {_SAVE_AS}"),
        (r'(?:\[\s*)?\{\s*"', "This is JSON, not a spreadsheet. Export it as XLSX or CSV."),
    )
]
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8")


def check_archive(archive: Archive) -> None:
    for part, message in _BY_PART.items():
        if part in archive:
            raise SheetError(message)


def check_start(data: bytes | str) -> None:
    """Bytes are checked before they are decoded, since a PDF is no valid text."""
    start = data[:_SAMPLE_CHARACTERS]
    if isinstance(start, bytes):
        if start.startswith(_PICTURES):
            raise SheetError("This is a picture, not a spreadsheet. Upload the sheet itself.")
        start = start.decode("latin-1")
    for pattern, message in _BY_START:
        if pattern.match(start.lstrip()):
            raise SheetError(message)


def check_compound_file(data: bytes) -> None:
    if "WordDocument".encode("utf-16-le") in data:
        raise SheetError(_DOCUMENT)
