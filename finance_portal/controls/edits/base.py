from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import ClassVar, TypeVar

import pydantic
from django.core.exceptions import ValidationError
from django.db.models import Model

from finance_portal.audit import log
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

E = TypeVar("E", bound="type[Edit]")

kinds: dict[str, type["Edit"]] = {}


@dataclass(frozen=True)
class Made:
    """What an edit did. The values are those that differ, as the audit log has them."""

    title: str
    record: Model | None = None
    before: log.Values = field(default_factory=dict)
    after: log.Values = field(default_factory=dict)
    account_ids: list[str] = field(default_factory=list)


class Edit(pydantic.BaseModel, ABC):
    model_config = pydantic.ConfigDict(frozen=True, extra="forbid")

    kind: ClassVar[str]

    @abstractmethod
    def target(self) -> str:
        """Names what it sets."""

    @abstractmethod
    def facts(self) -> object:
        """Its record as it is now, in any form. A request lapses when this changes."""

    @abstractmethod
    def make(self, actor: User, note: str) -> Made:
        """Write and audit it, or raise `PortalError`. It may be rolled back, so it calls nobody."""


def register(edit: E) -> E:
    kinds[edit.kind] = edit
    return edit


def save_checked(record: Model) -> None:
    """Its form was valid, but that may have been days ago."""
    try:
        record.full_clean()
    except ValidationError as error:
        raise PortalError(" ".join(dict.fromkeys(error.messages))) from error
    record.save()


def audit(
    what: str, actor: User, subject: str, before: log.Values, after: log.Values, note: str
) -> tuple[log.Values, log.Values]:
    """Records and returns the values that differ. Empty ones mean that there is no record."""
    verb = "changed" if before and after else "added" if after else "removed"
    old = {label: value for label, value in before.items() if after.get(label) != value}
    new = {label: value for label, value in after.items() if before.get(label) != value}
    if old or new:
        log.record(f"{what}.{verb}", actor=actor, subject=subject, before=old, after=new, note=note)
    return old, new
