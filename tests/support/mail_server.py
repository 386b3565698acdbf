"""A mail server on loopback that can refuse, put off, or hang up."""

from contextlib import contextmanager
from email import message_from_bytes, policy

from tests.connection.servers import serving

HANG_UP = None


class MailServer:
    """`next` holds one-off answers by verb, where "." is the end of the message."""

    def __init__(self):
        self.received = []
        self.next = {}

    def talk(self, line):
        stream = line.makefile("rb")
        line.sendall(b"220 mail\r\n")
        while verb := stream.readline()[:4].upper().decode():
            if verb == "DATA":
                line.sendall(b"354 Go\r\n")
                content, verb = b"".join(iter(stream.readline, b".\r\n")), "."
            answer = self.next.pop(verb, "250 Fine")
            if verb == "." and (answer is HANG_UP or answer.startswith("250")):
                self.received.append(message_from_bytes(content, policy=policy.default))
            if answer is HANG_UP:
                return
            line.sendall(f"{answer}\r\n".encode())


@contextmanager
def mail_server(settings):
    server = MailServer()
    with serving(server.talk) as port:
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
        yield server
