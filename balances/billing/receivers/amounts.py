from datetime import date
from typing import Any

from django.dispatch import receiver

from ..amounts import reconciling
from ..reports.signals import restated


@receiver(restated)
def reconcile(month: date, **kwargs: Any) -> None:
    reconciling.want(month)
