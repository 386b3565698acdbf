"""Figures that other apps add to each row of the accounts list."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from .models import Account

Source = Callable[[Sequence[str]], Mapping[str, Mapping[str, Any]]]

sources: list[Source] = []


def with_figures(accounts: Sequence[Account]) -> list[tuple[Account, dict[str, Any]]]:
    found = [source([account.pk for account in accounts]) for source in sources]
    return [
        (
            account,
            {name: value for each in found for name, value in each.get(account.pk, {}).items()},
        )
        for account in accounts
    ]
