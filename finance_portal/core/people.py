"""Roles, and all that the apps below `users` know of a user."""

from typing import Protocol

from django.db import models


class Role(models.TextChoices):
    """Each role can do all that the ones before it can."""

    VIEWER = "viewer"
    OPERATOR = "operator"
    APPROVER = "approver"
    ADMIN = "admin"

    def and_above(self) -> list[str]:
        return _RANKED[_RANKED.index(self) :]

    @property
    def rights(self) -> str:
        added = ["View and export", "request changes", "approve others' changes", "administer"]
        return ", ".join(added[: _RANKED.index(self) + 1])


# Django works `values` out anew each time, and a page asks for a role dozens of times.
_RANKED = Role.values


class Person(Protocol):
    @property
    def pk(self) -> int: ...
    @property
    def email(self) -> str: ...
    @property
    def role(self) -> str: ...
    @property
    def is_active(self) -> bool: ...

    def has_role(self, role: Role) -> bool: ...
