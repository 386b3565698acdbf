"""Everything that an admin can do to a control, as values that can be kept and made later."""

from . import limits, rules, tokens, users
from .base import Edit, Made, kinds

__all__ = ["Edit", "Made", "kinds", "limits", "rules", "tokens", "users"]
