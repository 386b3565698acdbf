"""Template tags and filters, available everywhere without `load`."""

from datetime import date, datetime, timedelta, tzinfo
from decimal import Decimal
from functools import lru_cache
from typing import Any

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from finance_portal.core import formats, text
from finance_portal.core import money as amounts
from finance_portal.core.paths import path_to

from . import navigation as links
from .restating import restate
from .rows import environment
from .slots import render_slot

register = template.Library()
register.filter("words", text.words)
register.filter("count", text.count)


@register.filter
def intcomma(number: Any) -> Any:
    """In place of Django's, which knows only one way to group digits."""
    return text.grouped(number) if isinstance(number, int) else number


@register.filter
def restated(sentence: object) -> str:
    """For a sentence that was written before the page was: a title, a note or a message."""
    return restate(str(sentence))


@register.filter
def path(key: str, url_name: str) -> str:
    return path_to(url_name, key)


@register.filter
@lru_cache
def pill(label: str, tone: str) -> SafeString:
    return format_html('<span class="pill {}">{}</span>', tone, label)


@register.filter
def money(amount: Decimal | None, currency: str) -> str:
    return amounts.display(amount, currency) if isinstance(amount, Decimal) else "—"


@register.filter
def signed_money(amount: Decimal | None, currency: str) -> str:
    return "" if amount is None else amounts.display(amount, currency, signed=True)


@register.filter
def figure(number: Decimal) -> str:
    """A number of no known unit."""
    return "−" * (number < 0) + formats.current().numbers.write(f"{abs(number).normalize():,f}")


@register.filter
def percent(rate: Decimal | None) -> str:
    return "—" if rate is None else amounts.percent(rate)


@register.filter
def day(value: date | None) -> str:
    return text.day(value) if value else "—"


@register.filter
def day_without_year(value: date) -> str:
    return formats.current().dates.write(value, year=False)


@register.filter
def moment(value: datetime | None, zone: tzinfo | None = None) -> str:
    """In the reader's time zone, unless another is given."""
    if value is None:
        return "—"
    chosen = formats.current()
    local = value.astimezone(zone or chosen.zone)
    return f"{day(local)}, {chosen.dates.clock(local)} {local.tzname()}"


@register.filter
def ago(value: datetime) -> SafeString:
    age = timezone.now() - value
    if age < timedelta(minutes=1):
        words = "just now"
    elif age < timedelta(hours=2):
        words = f"{text.count(age // timedelta(minutes=1), 'minute')} ago"
    elif age < timedelta(days=2):
        words = f"{age // timedelta(hours=1)} hours ago"
    else:
        words = f"{age.days} days ago"
    return format_html(
        '<time datetime="{}" title="{}">{}</time>', value.isoformat(), moment(value), words
    )


_jinja = environment(register.filters)


@register.simple_tag
def rendered_at() -> str:
    return timezone.now().isoformat()


@register.simple_tag
def rows(name: str, **values: Any) -> SafeString:
    return SafeString(_jinja.get_template(name).render(values))


@register.simple_tag(takes_context=True)
def slot(context: template.RequestContext, name: str, **arguments: Any) -> SafeString:
    return render_slot(name, context["request"], **arguments)


@register.simple_tag(takes_context=True)
def navigation(context: template.RequestContext) -> list[links.Item]:
    return links.navigation(context["request"])


@register.simple_tag(takes_context=True)
def sortable(context: template.RequestContext, name: str, label: str, css: str = "") -> SafeString:
    """A column heading that sorts the list."""
    current = context["filter"].sort
    query = context["request"].GET.copy()
    query.pop("page", None)
    query["sort"] = f"-{name}" if current == name else name
    direction = {name: "ascending", f"-{name}": "descending"}.get(current, "none")
    return format_html(
        '<th scope="col" class="{}" aria-sort="{}"><a id="sort-{}" href="?{}" hx-boost="true" '
        'hx-target="#results" hx-swap="innerHTML">{}</a></th>',
        css,
        direction,
        name,
        query.urlencode(),
        label,
    )


@register.simple_tag
def dialog(url_name: str, *args: object) -> SafeString:
    """The attributes of a link that opens in the dialog, and works as a plain link too."""
    return format_html('href="{0}" hx-get="{0}" hx-target="#dialog"', reverse(url_name, args=args))
