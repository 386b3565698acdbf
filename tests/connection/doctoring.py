import re
from io import StringIO

from django.core.management import CommandError, call_command


def doctor(*arguments):
    """Its output, and the subjects that failed."""
    out = StringIO()
    try:
        call_command("doctor", *arguments, stdout=out)
        passed = True
    except CommandError:
        passed = False
    failed = re.findall(r"^FAILED +([^:]+):", out.getvalue(), re.MULTILINE)
    assert passed == (not failed)
    return out.getvalue(), failed
