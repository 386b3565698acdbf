import getpass
import sys

from django.core.management import CommandError


def read_password(*, from_stdin: bool) -> str | None:
    """None when there is nobody to ask."""
    try:
        if from_stdin:
            return sys.stdin.readline().rstrip("\r\n")
        if not sys.stdin.isatty():
            return None
        password, again = getpass.getpass("Password: "), getpass.getpass("Password again: ")
    except (EOFError, UnicodeDecodeError) as error:
        raise CommandError("No password could be read as text.") from error
    if password != again:
        raise CommandError("The two passwords differ.")
    return password
