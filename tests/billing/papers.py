"""Reading statements back, and fonts that hold just the characters that a test needs."""

import re
from decimal import Decimal
from io import BytesIO

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pypdf import PdfReader

from balances.billing.models import Letterhead
from balances.billing.pdfs import contacts, mailing, preparing
from balances.billing.pdfs.composing import Composer
from balances.billing.pdfs.files import write_one
from tests.billing.releasing import MAY, release, spend
from tests.billing.support import store_report

_UNSEEN = re.compile("[\u2068\u2069]")


@pytest.fixture(autouse=True)
def own_fonts_only(settings):
    settings.PORTAL_SYSTEM_FONTS = False


def pages_of(pdf):
    pages = PdfReader(BytesIO(pdf)).pages
    return [" ".join(_UNSEEN.sub("", page.extract_text()).split()) for page in pages]


def text_of(pdf):
    return " ".join(pages_of(pdf))


def statement(month, account_id="404"):
    write_one(Composer(month), account_id, file := BytesIO())
    return text_of(file.getvalue())


def number(cell):
    return Decimal(re.sub(r"[^\d.-]", "", cell.replace("−", "-")) or 0)


def table(paper, title):
    (found,) = (each for each in paper.tables if each.title == title)
    return [(row.name, *row.figures) for row in found.rows]


def write_font(folder, characters):
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    names = [".notdef", *(f"uni{ord(each):04X}" for each in characters)]
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder(names)
    font.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    font.setupGlyf(dict.fromkeys(names, pen.glyph()))
    font.setupHorizontalMetrics(dict.fromkeys(names, (1000, 100)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangles", "styleName": "Regular", "psName": "Triangles"})
    font.setupOS2(sTypoAscender=800, sTypoDescender=-200, fsType=0)
    font.setupPost()
    font.save(folder / "triangles.ttf")


def set_contacts(actor, account_id, *addresses):
    contacts.set_contacts(actor=actor, addresses={account_id: addresses})


def prepare(actor, month):
    preparing.ask(actor=actor, month=month)
    preparing.prepare_due()


def send(actor, month, *, corrected=False, **more):
    seal = mailing.review(month, actor, corrected=corrected).seal
    return mailing.send(actor=actor, month=month, seal=seal, corrected=corrected, **more)


def report_may(*, birch="222", birch_campaign="Syrup"):
    rows = [spend("11", "111", account_id="1", account_name="Alder")]
    if birch:
        named = {"account_name": "Birch", "campaign_name": birch_campaign}
        rows.append(spend("22", birch, account_id="2", **named))
    store_report(MAY, *rows)


@pytest.fixture
def may(billing, approver, settings):
    """May is released for Alder, with two contacts, and for Birch, with one."""
    settings.PORTAL_SENDS_MAIL = True
    Letterhead.objects.create(name="Harbour Stores", reply_to="billing@example.com")
    report_may()
    release(approver, MAY)
    set_contacts(approver, "1", "a1@example.com", "a2@example.com")
    set_contacts(approver, "2", "b@example.com")
