import copy

from django.core.mail import EmailMessage
from django.core.mail.backends import console


class Backend(console.EmailBackend):
    """Prints mail for a person to read: a file is named, where its base64 would fill the screen."""

    def write_message(self, message: EmailMessage) -> None:
        shown = copy.copy(message)
        shown.attachments = []
        shown.body = str(message.body) + "".join(
            f"\n[Attached: {name}, {len(content):,} bytes]"
            for name, content, _ in message.attachments
        )
        super().write_message(shown)
