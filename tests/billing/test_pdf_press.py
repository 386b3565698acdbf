"""Setting a statement in type. None of it needs the database."""

from dataclasses import replace
from datetime import date
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from balances.billing.models import Letterhead
from balances.billing.pdfs import logos
from balances.billing.pdfs.files import file_name
from balances.billing.pdfs.paper import Fact, Paper, Row, Table, in_words
from balances.billing.pdfs.press import MissingGlyphs, Press
from finance_portal.core.errors import PortalError
from tests.billing.papers import own_fonts_only, pages_of, text_of, write_font  # noqa: F401


def paper(*names, **more):
    rows = [Row("Spring", kind="heading"), *(Row(name, ["−¥1,200"]) for name in names)]
    tables = [Table("Spend", ["Campaign", "Media"], rows)]
    headline = [Fact("To be invoiced", "$1.00")]
    return replace(Paper("May 2026", "Alder", "7", [], "1 Jun 2026", [], headline, tables), **more)


def pressed(content, **letterhead):
    return Press(Letterhead(**{"name": "Harbour Stores"} | letterhead)).pdf(content)


def image(size=(40, 20), mode="RGB", color="navy", kind="PNG"):
    Image.new(mode, size, color).save(file := BytesIO(), kind)
    return file.getvalue()


@pytest.mark.parametrize(
    "name",
    [
        '#panic("x") #read("/x")',
        "*Bold* _it_ $x^2$ `raw` <label> @ref // note",
        '"] \\ ) } -- ~ = Head',
        "Żółć Ελληνικά Привет Việt",
    ],
)
def test_a_name_stays_text_wherever_it_stands(name):
    content = paper(name, advertiser=name, addressee=[name], facts=[Fact("Customer", name)])

    text = text_of(pressed(content, name=name, details=name))

    assert text.replace(" ", "").count(name.replace(" ", "")) == 7


def test_a_long_address_can_be_copied_as_it_was_typed():
    address = "retail_media.billing@harbour.example"

    assert f"Spring {address} −¥1,200" in text_of(pressed(paper(address)))


def test_controls_and_overrides_of_direction_are_spaces():
    assert "One two three −¥1,200" in text_of(pressed(paper("One\x07\ntwo\u202ethree")))


def test_hebrew_needs_no_font_of_the_machines():
    assert set("שלום") <= set(text_of(pressed(paper("שלום 2026"))))


@pytest.mark.parametrize("header", ["RetailerSSPFee", "retailer_SSP_fee", "Retailer SSP Fee"])
def test_a_fees_header_is_put_in_words(header):
    assert in_words(header) == "Retailer SSP fee"


def test_a_missing_glyph_is_named_with_its_name():
    with pytest.raises(MissingGlyphs) as refusal:
        pressed(paper("Fine: Привет", "Tea 東京"))

    assert str(refusal.value).startswith("No font has 東 (U+6771), 京 (U+4EAC) in “Tea 東京”. Ask")


def test_a_font_in_the_folder_supplies_it(settings, tmp_path):
    write_font(tmp_path, "東京")
    settings.PORTAL_FONT_DIR = str(tmp_path)

    assert "Tea東京" in text_of(pressed(paper("Tea 東京"))).replace(" ", "")


def test_a_mistyped_font_folder_is_named(settings, tmp_path):
    settings.PORTAL_FONT_DIR = str(tmp_path / "nowhere")

    with pytest.raises(MissingGlyphs, match="PORTAL_FONT_DIR names no folder"):
        pressed(paper("東"))


def test_or_an_admin_has_it_spelled_out():
    assert "Té [U+6771][U+4EAC]" in text_of(pressed(paper("Té 東京"), spell_out=True))


def test_every_page_of_a_long_draft_says_what_it_is():
    names = [f"Campaign {number} of many" for number in range(300)]

    pages = pages_of(pressed(paper(*names, draft="Not released.")))

    assert len(pages) > 5
    assert [name for name in names if f"{name} −¥1,200" not in " ".join(pages)] == []
    for number, page in enumerate(pages, start=1):
        assert "Campaign Media Spring" in page
        assert "Draft statement for May 2026 · Account 7 · This is not an invoice" in page
        assert f"Page {number} of {len(pages)}" in page


def test_a_name_without_spaces_wraps_and_loses_nothing():
    lines = PdfReader(BytesIO(pressed(paper("W" * 255)))).pages[0].extract_text().splitlines()

    widths = [line.count("W") for line in lines]
    assert sum(widths) == 255
    assert max(widths) < 60


@pytest.mark.parametrize(
    ("mode", "color", "kind"),
    [("RGBA", (0, 0, 99, 200), "PNG"), ("CMYK", (99, 0, 0, 9), "JPEG"), ("L", 9, "GIF")],
)
def test_a_logo_is_shrunk_and_printed(mode, color, kind):
    logo = logos.redrawn(image((1520, 200), mode, color, kind))

    (printed,) = PdfReader(BytesIO(pressed(paper(), logo=logo))).pages[0].images

    assert printed.image.size == (760, 100)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a PNG"),
        (image(kind="TIFF"), "not a PNG"),
        (image((400, 400))[:200], "damaged or cut off"),
        (image() + bytes(logos.MOST_BYTES), "over 2 MB"),
        (image((5000, 4000), "1", 0), "16 million pixels"),
        (image(mode="RGBA", color=(255, 255, 255, 255)), "white or clear"),
    ],
    ids=["svg", "tiff", "cut off", "heavy", "vast", "white"],
)
def test_a_bad_logo_is_refused_by_its_cause(content, cause):
    with pytest.raises(PortalError, match=cause):
        logos.redrawn(content)


@pytest.mark.parametrize(
    ("name", "kept"),
    [("../../a\\b: c?.exe", "a-b-c-exe-"), ("???", ""), ("茶" * 300, "茶" * 36 + "-")],
)
def test_a_files_name_is_safe(name, kept):
    assert file_name(paper(advertiser=name), date(2026, 5, 1)) == f"statement-2026-05-{kept}7.pdf"
