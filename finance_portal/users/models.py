from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.models import Group
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone
from django.utils.crypto import salted_hmac

from finance_portal.core.people import Role as Role


class User(AbstractBaseUser):
    """The role is the only source of rights: there are no Django permissions to drift from it."""

    username = models.CharField(
        "name", max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    email = models.EmailField("e-mail", blank=True)
    role = models.CharField(max_length=20, choices=Role, default=Role.VIEWER)
    is_active = models.BooleanField(
        "active", default=True, help_text="Deactivate users instead of deleting them."
    )
    groups = models.ManyToManyField(Group, blank=True, related_name="users")
    date_joined = models.DateTimeField(default=timezone.now)
    # Sessions and reset links are signed with it, so raising it ends them all for good.
    session_epoch = models.PositiveIntegerField(default=0, editable=False)
    # The user's own choices for pages. Empty: as their browser has it.
    number_format = models.CharField(max_length=16, blank=True, default="", editable=False)
    date_format = models.CharField(max_length=16, blank=True, default="", editable=False)
    time_zone = models.CharField(max_length=64, blank=True, default="", editable=False)
    # Spares the pages of everyone else a query for the count in the navigation.
    has_downloads = models.BooleanField(default=False, db_default=False, editable=False)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        ordering = ["username"]
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="user_name_unique",
                violation_error_message="A user with this name already exists.",
            ),
            models.UniqueConstraint(
                Lower("email"),
                condition=~models.Q(email=""),
                name="user_email_unique",
                violation_error_message="A user with this e-mail address already exists.",
            ),
            models.CheckConstraint(
                condition=models.Q(role__in=Role.values), name="user_role_known"
            ),
        ]

    def save(self, *args: Any, **options: Any) -> None:
        if not self.is_active:
            self.session_epoch += 1
            if options.get("update_fields"):
                options["update_fields"] = {*options["update_fields"], "session_epoch"}
        super().save(*args, **options)

    def clean(self) -> None:
        super().clean()
        # allauth looks addresses up in lower case.
        self.email = self.email.lower()

    def _get_session_auth_hash(self, secret: str | None = None) -> str:
        signed = f"{self.password}:{self.session_epoch}"
        return salted_hmac(__name__, signed, secret=secret, algorithm="sha256").hexdigest()

    def has_role(self, role: Role) -> bool:
        return self.is_active and self.role in role.and_above()

    @property
    def is_operator(self) -> bool:
        return self.has_role(Role.OPERATOR)

    @property
    def is_approver(self) -> bool:
        return self.has_role(Role.APPROVER)

    @property
    def is_staff(self) -> bool:
        return self.has_role(Role.ADMIN)

    def has_perm(self, perm: str, obj: object = None) -> bool:
        return self.is_staff

    def has_module_perms(self, app_label: str) -> bool:
        return self.is_staff
