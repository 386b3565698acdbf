"""What one reader is shown of a request to loosen a control."""

from dataclasses import dataclass
from functools import cached_property

from finance_portal.core.text import searchable
from finance_portal.users.models import User

from . import seconding
from .models import Amendment, Effect


@dataclass(frozen=True)
class Card:
    amendment: Amendment
    reader: User

    @property
    def title(self) -> str:
        return seconding.title_for(self.reader, self.amendment)

    @property
    def effects(self) -> list[Effect]:
        return self.amendment.effects if seconding.may_see(self.reader, self.amendment) else []

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        return self.amendment.lines if seconding.may_see(self.reader, self.amendment) else []

    @property
    def seal(self) -> str:
        return seconding.seal(self.amendment)

    @cached_property
    def objection(self) -> str:
        return seconding.Seconding(self.amendment).objection(self.reader)

    @cached_property
    def search_text(self) -> str:
        who, texts = str(self.amendment.requested_by), [effect.text for effect in self.effects]
        return searchable(self.amendment.reference, self.title, who, *texts)
