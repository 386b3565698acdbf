from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError

from .models import Role, User


def add_user(*, name: str, role: Role, email: str = "", password: str | None) -> User:
    """Without a password, the user signs in by single sign-on or after a password reset."""
    user = User(username=name, role=role, email=email.lower())
    user.set_password(password)
    with writing():
        try:
            user.full_clean()
            if password is not None:
                validate_password(password, user)
        except ValidationError as error:
            raise PortalError(" ".join(dict.fromkeys(error.messages))) from error
        user.save()
        log.record(
            "user.added",
            actor=None,
            subject=user.username,
            after={"Role": role.label, "E-mail": user.email},
        )
    return user
