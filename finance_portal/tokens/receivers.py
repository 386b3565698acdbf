from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from finance_portal.users.models import User

from . import services


@receiver(post_save, sender=User)
def revoke_tokens_of_deactivated(instance: User, raw: bool, **kwargs: Any) -> None:
    if not instance.is_active and not raw:
        services.revoke_all_of(instance)
