from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.core.exceptions import ValidationError

from finance_portal.core.text import storable

from .models import User

LONGEST = 256


def check_typable(text: str) -> None:
    if len(text) > LONGEST:
        raise ValidationError(f"This is too long: use at most {LONGEST} characters.")
    if storable(text) != text:
        raise ValidationError("This holds a character that cannot be typed. Enter it again.")


class TypableValidator:
    """Nobody may get a password that the sign-in form would refuse."""

    def validate(self, password: str, user: User | None = None) -> None:
        check_typable(password)

    def get_help_text(self) -> str:
        return f"Your password can have at most {LONGEST} characters."


class ResetTokens(PasswordResetTokenGenerator):
    """A link also dies with the user's sessions, as on deactivation."""

    def _make_hash_value(self, user: User, timestamp: int) -> str:
        return f"{super()._make_hash_value(user, timestamp)}:{user.session_epoch}"
