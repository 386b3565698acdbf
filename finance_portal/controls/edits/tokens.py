from finance_portal.tokens import services
from finance_portal.users.models import User

from .base import Edit, Made, register


@register
class AddToken(Edit):
    """For another user. The admin has its secret already, and this is what makes it work."""

    kind = "add_token"

    pk: int
    blank: services.Blank

    def target(self) -> str:
        return f"token:{self.pk}:{self.blank.name}"

    def facts(self) -> object:
        # Deactivating the user raises it, and must end a token that is on its way too.
        return User.objects.get(pk=self.pk).session_epoch

    def make(self, actor: User, note: str) -> Made:
        user = User.objects.get(pk=self.pk)
        token = services.add(actor=actor, user=user, blank=self.blank, note=note)
        return Made(f"Make an API token for {user}", token, {}, services.described(token))
