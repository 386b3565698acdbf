from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from finance_portal.core.db import writing
from finance_portal.users.models import User

from . import deciding


@receiver(post_save, sender=User)
def stop_changes_of_deactivated(instance: User, raw: bool, **kwargs: Any) -> None:
    if not instance.is_active and not raw:
        with writing():
            deciding.cancel_all_of(instance)
