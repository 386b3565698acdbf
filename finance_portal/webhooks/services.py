"""What admins do with endpoints. An endpoint gets every account's events."""

import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db.models import Min, QuerySet
from django.utils import timezone
from django.views.decorators.debug import sensitive_variables

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import crypto
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count, storable
from finance_portal.users.models import User

from . import addresses, outbox, signing
from .models import GIVEN_UP, MOST_ENDPOINTS, Delivery, Endpoint, Form

OLD_SECRET_SIGNS_FOR = timedelta(days=1)
MOST_OLD_SECRETS = 5


def require_right(actor: User) -> None:
    if not (actor.is_active and access.runs_the_portal(actor)):
        raise NotAllowed("Only an admin who sees every account manages webhooks.")


def checked_host(actor: User, url: str) -> str:
    """Call before `writing()`, since it may look up a name."""
    require_right(access.afresh(actor))
    return addresses.check(url).host


@sensitive_variables()
def add(*, actor: User, name: str, url: str, types: Collection[str]) -> tuple[Endpoint, str]:
    """Returns its secret too, which nothing shows again."""
    host, secret = checked_host(actor, url), signing.new_secret()
    with writing():
        require_right(access.afresh(actor))
        if Endpoint.objects.filter(form=Form.STANDARD).count() >= MOST_ENDPOINTS:
            raise PortalError(f"There can be {MOST_ENDPOINTS} endpoints. Remove one first.")
        endpoint = Endpoint(host=host, set_by=actor)
        endpoint.encrypted_url, endpoint.encrypted_secret = map(crypto.encrypt, (url, secret))
        _describe(endpoint, name, types)
        endpoint.save()
        _audit("added", actor, endpoint, after=_audited(endpoint))
    return endpoint, secret


@sensitive_variables()
def edit(*, actor: User, endpoint: Endpoint, name: str, url: str, types: Collection[str]) -> None:
    """An empty `url` keeps the address. A new one gets the events that are waiting."""
    host = checked_host(actor, url) if url else ""
    with _changing(actor, endpoint) as endpoint:
        _require_signed(endpoint)
        before = _audited(endpoint)
        _describe(endpoint, name, types)
        if url:
            endpoint.host, endpoint.encrypted_url = host, crypto.encrypt(url)
            endpoint.set_by, endpoint.set_at = actor, timezone.now()
            endpoint.error, endpoint.tried_at = "", None
            _start_afresh(endpoint)
        after = _audited(endpoint) | ({"Address": "Replaced"} if url else {})
        _audit("changed", actor, endpoint, before=before, after=after)


@sensitive_variables()
def replace_secret(*, actor: User, endpoint: Endpoint, at_once: bool = False) -> str:
    """Unless `at_once`, the old secret signs too for a day, so that the receiver misses nothing."""
    secret = signing.new_secret()
    with _changing(actor, endpoint) as endpoint:
        _require_signed(endpoint)
        until = time.time() + OLD_SECRET_SIGNS_FOR.total_seconds()
        old = signing.still_signing(endpoint) | {endpoint.encrypted_secret: until}
        endpoint.old_secrets = {} if at_once else {s: t for s, t in old.items() if _readable(s)}
        if len(endpoint.old_secrets) > MOST_OLD_SECRETS:
            raise PortalError(
                f"{MOST_OLD_SECRETS} old secrets still sign. Stop them now, or wait a day.",
                field="at_once",
            )
        endpoint.encrypted_secret = crypto.encrypt(secret)
        after = {"Old secret": "Stopped at once" if at_once else "Signs for another day"}
        _audit("secret_replaced", actor, endpoint, after=after)
    return secret


def remove(*, actor: User, endpoint: Endpoint) -> None:
    with writing():
        endpoint = _afresh(actor, endpoint)
        unsent = {"Events not delivered": str(endpoint.deliveries.filter(sent_at=None).count())}
        _audit("removed", actor, endpoint, before=_audited(endpoint), after=unsent)
        endpoint.delete()


def pause(*, actor: User, endpoint: Endpoint) -> None:
    with _changing(actor, endpoint) as endpoint:
        if not endpoint.paused_because:
            endpoint.paused_because = f"{actor} paused it."
            _audit("paused", actor, endpoint)


def resume(*, actor: User, endpoint: Endpoint) -> None:
    with _changing(actor, endpoint) as endpoint:
        if endpoint.paused_because:
            endpoint.paused_because = ""
            _start_afresh(endpoint)
            _audit("resumed", actor, endpoint)


def send_test(*, actor: User, endpoint: Endpoint) -> Delivery:
    """It goes ahead of any backlog, since someone is waiting for its answer."""
    with writing():
        endpoint = _afresh(actor, endpoint)
        _require_running(endpoint)
        Endpoint.objects.filter(pk=endpoint.pk).update(resting_until=None)
        if endpoint.is_slack:
            outbox.say(endpoint, f"{actor} is testing this webhook from the finance portal.")
        else:
            data = {"endpoint": endpoint.name, "requested_by": actor.username}
            outbox.record_for([endpoint], outbox.TEST, [outbox.Event(f"From {actor}", data)])
        _audit("tested", actor, endpoint)
        test = endpoint.deliveries.latest("pk")
        first = endpoint.deliveries.aggregate(first=Min("due_at"))["first"]
        test.due_at = first - timedelta(seconds=1)
        test.save(update_fields=["due_at"])
        return test


def send_again(*, actor: User, endpoint: Endpoint, deliveries: QuerySet[Delivery]) -> int:
    """Now, with the same IDs and bodies, and with another day of attempts. Returns how many."""
    with _changing(actor, endpoint) as endpoint:
        _require_running(endpoint)
        chosen = endpoint.deliveries.filter(pk__in=deliveries.order_by().values("pk"))
        first = chosen.first()
        if number := chosen.update(due_at=timezone.now(), attempts=0, sent_at=None, error=""):
            endpoint.resting_until = None
            endpoint.missed_events &= endpoint.deliveries.filter(GIVEN_UP).exists()
            which = str(first) if number == 1 else count(number, "event")
            _audit("sent_again", actor, endpoint, after={"Sent again": which})
            outbox.wake_worker()
    return number


def dismiss_missed(*, actor: User, endpoint: Endpoint) -> None:
    with _changing(actor, endpoint) as endpoint:
        if endpoint.missed_events:
            endpoint.missed_events = False
            _audit("missed_events_dismissed", actor, endpoint)


def _afresh(actor: User, endpoint: Endpoint) -> Endpoint:
    require_right(access.afresh(actor))
    if found := Endpoint.objects.filter(pk=endpoint.pk).first():
        return found
    raise PortalError("This endpoint has been removed.")


@contextmanager
def _changing(actor: User, endpoint: Endpoint) -> Iterator[Endpoint]:
    with writing():
        yield (endpoint := _afresh(actor, endpoint))
        endpoint.save()


def _start_afresh(endpoint: Endpoint) -> None:
    endpoint.resting_until = endpoint.failing_for = None
    endpoint.deliveries.exclude(due_at=None).update(due_at=timezone.now(), attempts=0)
    outbox.wake_worker()


def _require_signed(endpoint: Endpoint) -> None:
    if endpoint.is_slack:
        raise PortalError("The alert webhook has only an address. Set it under Alert settings.")


def _require_running(endpoint: Endpoint) -> None:
    if endpoint.paused_because:
        raise PortalError("This endpoint is paused. Resume it first.")


def _describe(endpoint: Endpoint, name: str, types: Collection[str]) -> None:
    endpoint.name, endpoint.types = " ".join(storable(name).split()), sorted(set(types))
    if Endpoint.objects.filter(name__iexact=endpoint.name).exclude(pk=endpoint.pk).exists():
        raise PortalError("Another endpoint has this name.", field="name")
    if not types or set(types) - set(outbox.kinds):
        raise PortalError("Choose at least one of the events listed.", field="types")


def _readable(encrypted: str) -> bool:
    """One from before a change of the portal's key would fail every post while it is kept."""
    try:
        return bool(crypto.decrypt(encrypted))
    except crypto.CannotDecrypt:
        return False


def _audited(endpoint: Endpoint) -> dict[str, str]:
    return {"Name": endpoint.name, "Host": endpoint.host, "Events": ", ".join(endpoint.types)}


def _audit(verb: str, actor: User, endpoint: Endpoint, **values: log.Values) -> None:
    log.record(f"webhook.{verb}", actor=actor, subject=endpoint.name, **values)
