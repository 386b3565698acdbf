"""What Criteo's replies looked like, in a form that a retailer may share.

Nothing is copied and then cleaned. The report is built up from counts, our own words, and those of
Criteo's words that `Vocabulary` lets through.
"""

import platform
from importlib.metadata import version
from typing import Any

from django.conf import settings
from django.db import connection

from ..sampling import Sample
from . import questions, shapes
from .vocabulary import Vocabulary

BALANCES = 20


def describe(sample: Sample) -> dict[str, Any]:
    replies = [reply for read in sample.reads for reply in read.replies]
    vocabulary = Vocabulary([reply.body for reply in replies])
    names = dict.fromkeys(read.operation for read in sample.reads)
    operations = {name: shapes.of(sample.of(name), vocabulary) for name in names}
    # Apart from the reads, since the report is only asked for and never collected.
    billing = operations.pop("create_report", None)
    return {
        "setup": {
            "portal": version("finance-portal"),
            "python": platform.python_version(),
            "database": connection.vendor,
            "api_version": settings.CRITEO_API_VERSION,
            "grant": settings.CRITEO_GRANT,
            "two_applications": bool(settings.CRITEO_ACCOUNTS_CLIENT_ID),
            "fees": settings.CRITEO_FEES,
            "sandbox": any(reply.from_sandbox for reply in replies),
        },
        "operations": operations,
        "billing_report_request": billing,
        "questions": questions.answers(sample),
    }
