"""Invented names, and the markets they trade in."""

from dataclasses import dataclass
from decimal import Decimal

RETAILER = "Harrowgate Market"
RETAILER_ID = "4817"
STAFF = ("m.okafor", "l.brandt", "s.iyer", "t.nakamura", "c.duval")
CRITEO_STAFF = "a.marchetti"

_BRANDS = """
    Alderwick Brightmoor Cindervale Dunmarrow Elmsworth Fennelby Glenhollow Hartwhistle Ivorleaf
    Junipex Kestrelle Larkhaven Mossgrove Nettlefield Oakenshaw Pembrill Quillon Rooksbury
    Saltmarrow Thistledew Umberly Vellamont Wrenfold Yarrowby Zephyrine Ambergill Brackenby
    Cloverlane Dewberrow Évrelune Foxmantle Gorsehill Hazelmere Inglewick Jessamy Kühlbach Lindenrow
"""
_TRADES = (
    "Coffee",
    "Pet Foods",
    "Home & Garden",
    "Skincare",
    "Snacks",
    "Electronics",
    "Toys",
    "Dairy",
    "Outdoor",
    "Baby Care",
    "Beverages",
)
BRANDS = _BRANDS.split()
PRODUCTS = ("Best sellers", "New range", "Multipacks", "Premium line", "Essentials", "Gift sets")
PLACEMENTS = ("Search", "Category pages", "Home page", "Product pages", "Checkout")


@dataclass(frozen=True, slots=True)
class Market:
    currency: str
    time_zone: str
    scale: int = 1  # Roughly what a dollar buys.
    unit: Decimal = Decimal("0.01")


_NEW_YORK = Market("USD", "America/New_York")
_CHICAGO = Market("USD", "America/Chicago")
_LOS_ANGELES = Market("USD", "America/Los_Angeles")
MARKETS = (
    _NEW_YORK,
    _CHICAGO,
    Market("EUR", "Europe/Berlin"),
    _LOS_ANGELES,
    Market("GBP", "Europe/London"),
    _NEW_YORK,
    Market("JPY", "Asia/Tokyo", scale=150, unit=Decimal(1)),
    _NEW_YORK,
    Market("CAD", "America/Toronto"),
    _CHICAGO,
    _NEW_YORK,
    _LOS_ANGELES,
    _NEW_YORK,
)


def advertiser(index: int) -> str:
    # The two lists have coprime lengths, so no pair comes twice in a round.
    name = f"{BRANDS[index % len(BRANDS)]} {_TRADES[index % len(_TRADES)]}"
    return numbered(name, index // (len(BRANDS) * len(_TRADES)))


def campaign(index: int) -> str:
    name = f"{PRODUCTS[index % len(PRODUCTS)]} – {PLACEMENTS[index % len(PLACEMENTS)]}"
    return numbered(name, index // (len(PRODUCTS) * len(PLACEMENTS)))


def numbered(name: str, earlier: int) -> str:
    return f"{name} {earlier + 1}" if earlier else name
