from dataclasses import dataclass
from enum import StrEnum


class Verdict(StrEnum):
    OK = "ok"
    # Worth knowing, but the portal works.
    NOTE = "note"
    UNCHECKED = "unchecked"
    FAILED = "failed"


@dataclass(frozen=True)
class Finding:
    subject: str
    verdict: Verdict
    detail: str
    advice: str = ""
    trace_id: str = ""
