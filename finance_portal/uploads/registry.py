"""The kinds of upload. Apps register theirs in `uploads`."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from finance_portal.changes.kind import Proposal
from finance_portal.exports import registry as exports
from finance_portal.sheets.reading import Expected
from finance_portal.users.models import User

from .cells import Cells
from .clues import Clue
from .directions import Direction
from .prefill import Template


@dataclass(frozen=True)
class Wish:
    """What a row asks for."""

    # As the file states it, whatever Criteo holds now. Repeats are told by this.
    stated: Proposal
    # The part of it that is not yet so.
    needed: Proposal | None


class UploadKind(ABC):
    """An instance reads the rows of one file, in order, for one user."""

    name: ClassVar[str]
    label: ClassVar[str]
    order: ClassVar[int]
    guide: ClassVar[str]
    columns: ClassVar[Sequence[Expected]]
    # The file needs a column from each of these groups.
    one_of: ClassVar[Sequence[Sequence[str]]]
    # A row with none of these filled in is as the template had it.
    entered: ClassVar[Sequence[str]]
    template: ClassVar[Template]
    # The export of the list whose filters the template takes.
    listed_in: ClassVar[str]
    direction: ClassVar[Direction | None] = None
    # What makes a column with an unknown heading one to ask about.
    clues: ClassVar[Sequence[Clue]] = ()

    @abstractmethod
    def __init__(self, user: User) -> None:
        """Load all that the rows may refer to, of what the user can see."""

    @abstractmethod
    def read(self, cells: Cells) -> Wish | None:
        """None if the row has problems, which `cells` then holds. Makes no query."""


kinds: dict[str, type[UploadKind]] = {}


def register(kind: type[UploadKind]) -> type[UploadKind]:
    kinds[kind.name] = kind
    exports.register(kind.template)
    return kind
