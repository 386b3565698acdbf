from typing import NamedTuple

from django.conf import settings
from django.db import models
from django.utils import timezone


class Effect(NamedTuple):
    """One way in which an edit loosens a control."""

    text: str
    # Whatever a second person agrees to that the text does not spell out.
    detail: str = ""
    # The user whose rights or sign-in it is about. They are not the second person.
    user_id: int | None = None
    # The accounts that the text names.
    account_ids: str = ""


class Amendment(models.Model):
    """An edit that loosens a control, and so is not made until a second person agrees."""

    class State(models.TextChoices):
        WAITING = "waiting"
        APPLIED = "applied"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"
        LAPSED = "lapsed"

    kind = models.CharField(max_length=32)
    params = models.JSONField(help_text="Emptied at the end, as it may hold a password's hash.")
    target = models.TextField(help_text="A new request takes the place of one with this target.")
    title = models.TextField()
    seen = models.CharField(max_length=64, help_text="A digest of the record as it was then.")
    before = models.JSONField(default=dict)
    after = models.JSONField(default=dict)
    found = models.JSONField(default=list, help_text="Its effects.")
    account_ids = models.JSONField(default=list, help_text="The accounts that it names.")
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)

    state = models.CharField(max_length=10, choices=State, default=State.WAITING, db_index=True)
    alone = models.BooleanField(default=False, help_text="There is no second person.")
    due_at = models.DateTimeField(help_text="When it takes effect if alone, and otherwise lapses.")
    note = models.TextField(blank=True)
    finished_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.title

    @property
    def reference(self) -> str:
        return f"C-{self.pk}"

    @property
    def effects(self) -> list[Effect]:
        return [Effect(*each) for each in self.found]

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        labels = sorted(self.before.keys() | self.after.keys())
        return [(each, self.before.get(each, ""), self.after.get(each, "")) for each in labels]
