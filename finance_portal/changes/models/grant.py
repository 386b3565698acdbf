from django.conf import settings
from django.db import models
from django.utils import timezone


class Grant(models.Model):
    """An admin set someone's sign-in or rights. For a while, the two may be one person."""

    class Of(models.TextChoices):
        SIGN_IN = "sign_in"
        RIGHTS = "rights"
        # Makes no tie. It is kept so that the one who lost their say still hears what follows.
        REMOVAL = "removal"

    class Road(models.TextChoices):
        SET_UP = "set_up"
        ALONE = "alone"
        SECONDED = "seconded"

    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    of = models.CharField(max_length=10, choices=Of)
    road = models.CharField(max_length=10, choices=Road)
    earlier_email = models.EmailField(blank=True)
    with_password = models.BooleanField(default=False)
    at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        what = "sign-in" if self.of == self.Of.SIGN_IN else "rights"
        return f"{self.by} set the {what} of {self.user}"

    @property
    def leaves_a_key(self) -> bool:
        """A second person can check an address, but cannot make the admin forget a password."""
        return self.road == self.Road.ALONE or (
            self.road == self.Road.SECONDED and self.with_password
        )
