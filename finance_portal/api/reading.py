"""Routes that read: the records are an export's, and the filters its page's."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import django_filters
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404

from finance_portal.accounts.models import Account
from finance_portal.pages.filters import HiddenNumber, ListFilter
from finance_portal.users.preferences import zone_named

from . import paging, records, routes
from .callers import Call
from .problems import Code, Problem


def listing(
    path: str,
    export_name: str,
    *,
    record: str,
    summary: str,
    name: str = "",
    feeds: Sequence[str] = (),
    select: Callable[..., QuerySet[Any]] | None = None,
) -> None:
    """`record` names the model. `select` gets the user and the path's parts."""
    export = records.export_named(export_name)

    def view(request: Call, **parts: str) -> HttpResponse:
        user, page = request.auth.user, paging.Page(request)
        # Before the records, so that a refresh in between cannot make them seem newer.
        age = records.age(user, feeds or export.feeds)
        allowed = (select or export.select)(user, **parts)
        keys = page.take(filtered(export.filter, request, allowed))
        return page.answer(records.of(export, allowed.filter(pk__in=keys).order_by("pk")), age)

    routes.add(
        "GET",
        path,
        view,
        name=name or f"list_{export_name.replace('-', '_')}",
        summary=summary,
        reply=records.page_model(records.model(record, tuple(export.columns))),
        parameters=[*parameters_of(export.filter), *paging.PARAMETERS],
        headers=records.AGE_HEADERS,
    )


def single(path: str, export_name: str, *, record: str, summary: str) -> None:
    """The path's one part is the record's primary key."""
    export = records.export_named(export_name)

    def view(request: Call, **parts: str) -> HttpResponse:
        user, (key,) = request.auth.user, parts.values()
        found = export.select(user).filter(pk=key)
        one = get_object_or_404(found)
        age = records.age(user, export.feeds, one if isinstance(one, Account) else one.account)
        return routes.answer(records.of(export, found)[0], records.age_headers(age))

    routes.add(
        "GET",
        path,
        view,
        name=f"get_{record.lower()}",
        summary=summary,
        reply=records.model(record, tuple(export.columns)),
        headers=records.AGE_HEADERS,
    )


def filtered(kind: type[ListFilter], request: Call, allowed: QuerySet[Any]) -> QuerySet[Any]:
    if (zone := request.GET.get("zone")) and not zone_named(zone):
        raise Problem(Code.INVALID_PARAMETER, "A zone is like Europe/Paris.", field="zone")
    found = kind(request.GET, allowed)
    if not found.is_valid():
        raise Problem(Code.INVALID_PARAMETER, found.problems[0], field=next(iter(found.errors)))
    matches: QuerySet[Any] = found.qs
    return matches


def parameters_of(kind: type[ListFilter]) -> Iterator[routes.Schema]:
    has_days = False
    # Of an instance, since some filters get their choices only then.
    for name, each in kind({}, Account.objects.none()).filters.items():
        choices = each.extra.get("choices")
        if name == "q":
            yield routes.parameter(name, f"Search: {kind.search_hint}.")
        elif isinstance(each, django_filters.DateFilter):
            has_days = True
            yield routes.parameter(name, f"{each.label} this day, inclusive.", format="date")
        elif isinstance(each, HiddenNumber):
            yield routes.parameter(name, f"{each.label} number.", type="integer", minimum=0)
        elif each.field_name.endswith("id"):
            yield routes.parameter(name, f"{each.label} ID.")
        elif choices is None or callable(choices):
            yield routes.parameter(name, f"{each.label}, as the records have it.")
        else:
            meanings = "; ".join(f"`{value}`: {label}" for value, label in choices)
            unset = each.extra["empty_label"].lower()
            description = f"{each.label}. {meanings}. Without it: {unset}."
            yield routes.parameter(name, description, enum=[value for value, _ in choices])
    if has_days:
        yield routes.parameter("zone", "In which those days begin. Without it: the portal's.")
