"""Statements are made and stored before their review, so what is reviewed is what is sent."""

import logging
from dataclasses import replace
from datetime import date

from django.db import DatabaseError
from django.db.models import Max, QuerySet
from django.utils import timezone

from balances.statements.lines import in_batches
from finance_portal.accounts import access
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import day, storable
from finance_portal.mail import enclosures
from finance_portal.mail.models import Enclosure
from finance_portal.users.models import Role, User

from ..models import Edition
from . import letterheads, selectors
from .composing import Composer
from .files import file_name
from .paper import Paper
from .press import Press

logger = logging.getLogger(__name__)

TASK = "billing.prepare_statements"
AT_ONCE = 200


def ask(*, actor: User, month: date) -> None:
    """For all the actor's advertisers, in place of whatever was prepared and not sent."""
    names = Composer(month).advertisers(actor)
    with writing():
        actor = access.afresh(actor)
        access.require(actor, Role.APPROVER)
        if why_not := selectors.why_not_prepare(month):
            raise PortalError(why_not)
        editions = selectors.editions(month, actor)
        _discard(editions.filter(sent_at=None))
        last = dict(editions.values_list("account_id").annotate(Max("version")))
        # One whose spend was all restated away is owed a correction too.
        names = dict(editions.values_list("account_id", "account_name")) | names
        Edition.objects.bulk_create(
            (
                Edition(
                    month=month, account_id=key, account_name=name, version=last.get(key, 0) + 1
                )
                for key, name in names.items()
                if access.can_see(actor, key)
            ),
            batch_size=500,
        )
        start_soon(TASK)


def _discard(editions: QuerySet[Edition]) -> None:
    files = list(editions.exclude(file=None).values_list("file", flat=True))
    editions.delete()
    for some in in_batches(files, AT_ONCE):
        Enclosure.objects.filter(pk__in=some).only("pk").delete()


def prepare_due() -> None:
    due = Edition.objects.filter(basis="").order_by("pk")
    while first := due.first():
        # Read before the figures, so that a change in between leaves the edition out of date.
        basis = selectors.basis(first.month)
        composer, press = Composer(first.month), Press(letterheads.current())
        for edition in list(due.filter(month=first.month)[:AT_ONCE]):
            if stopping.is_set():
                return
            try:
                _prepare(edition, basis, composer, press)
            except DatabaseError:
                raise
            except Exception as error:
                _give_up(edition, basis, error)


def _waiting(edition: Edition) -> QuerySet[Edition]:
    """Empty once another worker has prepared it, or someone has asked anew."""
    return Edition.objects.filter(pk=edition.pk, basis="")


def _give_up(edition: Edition, basis: str, error: Exception) -> None:
    problem = str(error)
    if not isinstance(error, PortalError):
        logger.error("%s could not be made.", edition, exc_info=error)
        problem = "Something went wrong in the portal. The worker's log has the cause."
    with writing():
        _waiting(edition).update(basis=basis, problem=storable(problem))


def _prepare(edition: Edition, basis: str, composer: Composer, press: Press) -> None:
    paper = composer.paper(edition.account_id)
    if paper.draft:
        raise PortalError(paper.draft)
    theirs = Edition.objects.filter(month=edition.month, account_id=edition.account_id)
    sent = theirs.filter(version=edition.version - 1).first()
    if sent and sent.digest == paper.digest:
        with writing():
            if _waiting(edition).delete()[0]:
                theirs.filter(pk=sent.pk).update(basis=basis)
        return
    if sent:
        when = day(timezone.localdate(sent.sent_at))
        words = f"This replaces the statement for {paper.month} that was issued on {when}."
        paper = replace(paper, correction=words)
    _store(edition, basis, paper, press.pdf(paper))


def _store(edition: Edition, basis: str, paper: Paper, pdf: bytes) -> None:
    name = file_name(paper, edition.month)
    with writing():
        if _waiting(edition).exists():
            _waiting(edition).update(
                basis=basis,
                account_name=paper.advertiser,
                digest=paper.digest,
                headline=[[each.label, each.value] for each in paper.headline],
                file=enclosures.keep(name=name, content_type="application/pdf", content=pdf),
            )
