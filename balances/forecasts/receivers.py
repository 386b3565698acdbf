from collections.abc import Sequence
from typing import Any

from django.dispatch import receiver

from balances.models import Balance
from balances.signals import balances_changed

from . import services


@receiver(balances_changed)
def follow_balances(balances: Sequence[Balance], **kwargs: Any) -> None:
    services.follow(balances=balances)
