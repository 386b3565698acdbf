"""A user's format and time zone: what they chose, or else their browser's."""

from functools import cache, lru_cache
from urllib.parse import unquote
from zoneinfo import ZoneInfo, available_timezones

from babel import Locale, UnknownLocaleError
from babel.numbers import get_decimal_symbol, get_group_symbol
from django.http import HttpRequest

from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.formats import DATES, NUMBERS, STANDARD, Dates, Format, Numbers

from .models import User

# Set by portal.js, since no header tells it.
ZONE_COOKIE = "zone"
# In a dialog's address, since the body must be left unread for uploads.
NUMBERS_PARAMETER = "numbers"
LONGEST_LANGUAGE = 35
LABELS = {"number_format": "Numbers", "date_format": "Dates", "time_zone": "Time zone"}


@cache
def zones() -> frozenset[str]:
    return frozenset(available_timezones() - {"localtime", "Factory"})


def zone_named(name: str) -> ZoneInfo | None:
    return ZoneInfo(name) if name and name in zones() else None


def choices_of(user: User) -> dict[str, str]:
    return {name: getattr(user, name) for name in LABELS}


def choose(*, actor: User, number_format: str, date_format: str, time_zone: str) -> None:
    """Audited, because the format decides how an amount that the user types is read."""
    chosen = {"number_format": number_format, "date_format": date_format, "time_zone": time_zone}
    with writing():
        if (earlier := choices_of(User.objects.get(pk=actor.pk))) == chosen:
            return
        User.objects.filter(pk=actor.pk).update(**chosen)
        before, after = (
            {LABELS[name]: value or "As in the browser" for name, value in each.items()}
            for each in (earlier, chosen)
        )
        log.record(
            "user.formats_chosen", actor=actor, subject=str(actor), before=before, after=after
        )


def format_of(user: User, request: HttpRequest) -> Format:
    browsers = browsers_format(request)
    # A dialog keeps the numbers that it opened with, or its `1,500` could turn into another amount.
    opened_with = request.GET.get(NUMBERS_PARAMETER) if request.method == "POST" else None
    return Format(
        NUMBERS.get(opened_with or user.number_format, browsers.numbers),
        DATES.get(user.date_format, browsers.dates),
        zone_named(user.time_zone) or browsers.own_zone,
    )


def browsers_format(request: HttpRequest) -> Format:
    languages = request.META.get("HTTP_ACCEPT_LANGUAGE", "")[:LONGEST_LANGUAGE]
    numbers, dates = _customs(languages.partition(",")[0].partition(";")[0].strip())
    return Format(numbers, dates, zone_named(unquote(request.COOKIES.get(ZONE_COOKIE, ""))))


@lru_cache(maxsize=256)
def _customs(language: str) -> tuple[Numbers, Dates]:
    """The nearest of the portal's formats. Months stay words, which nobody can misread."""
    for tag in (language, language.partition("-")[0]):
        try:
            locale = Locale.parse(tag, sep="-")
        except (UnknownLocaleError, ValueError):
            continue
        month_first = locale.date_formats["medium"].pattern.startswith("M")
        return NUMBERS[_numbers(locale)], DATES["name_day" if month_first else "day_name"]
    return STANDARD.numbers, STANDARD.dates


def _numbers(locale: Locale) -> str:
    group = get_group_symbol(locale)
    if get_decimal_symbol(locale) == ",":
        return "comma" if group == "." else "space"
    if group in "'’":
        return "apostrophe"
    return "lakh" if locale.decimal_formats[None].grouping == (3, 2) else "point"
