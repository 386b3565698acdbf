from collections.abc import Callable
from uuid import UUID

from django.db.models import QuerySet

from finance_portal.accounts import access
from finance_portal.changes.models import HOLDING, Change, State
from finance_portal.core import prepared
from finance_portal.users.models import User

from .models import Confirmation, Upload
from .report import Entry, Status

# The parts of a preview that can be shown by themselves.
VIEWS: dict[str, tuple[str, Callable[[Entry], bool]]] = {
    "invalid": ("Invalid", lambda entry: entry.status == Status.INVALID),
    "repeat": ("Already sent", lambda entry: bool(entry.sent_before)),
    "unseen": ("Hidden or struck through", lambda entry: bool(entry.unseen)),
    "accept": ("To accept", lambda entry: entry.needs_accepting),
    "warning": ("With a warning", lambda entry: bool(entry.cautions)),
    "ready": ("Ready", lambda entry: entry.status == Status.READY),
    "unchanged": ("No change", lambda entry: entry.status == Status.UNCHANGED),
    "skipped": ("Not to send", lambda entry: entry.status == Status.SKIPPED),
    "blank": ("Not filled in", lambda entry: entry.status == Status.BLANK),
}


def uploads(user: User) -> QuerySet[Upload]:
    own = Upload.objects.filter(uploaded_by=user)
    return own.select_related("confirmation").defer("content", "preview")


def stopped(user: User) -> QuerySet[Upload]:
    """Those that a worker refused after the user had confirmed them."""
    if not _refused():
        return Upload.objects.none()
    return uploads(user).filter(confirmation__in=Confirmation.objects.refused())


@prepared.number
def _refused() -> QuerySet[Confirmation]:
    return Confirmation.objects.refused()


def upload(user: User, upload_id: UUID) -> Upload | None:
    """A preview holds figures, so it is hidden once any of its accounts is."""
    found = uploads(user).filter(pk=upload_id).first()
    if found is None:
        return None
    account_ids = {entry.account_id for entry in found.report.entries if entry.account_id}
    return found if all(access.can_see(user, each) for each in account_ids) else None


def entries(upload: Upload, view: str) -> list[Entry]:
    """Those of one view, or all of them with what needs attention first."""
    if view in VIEWS:
        return list(filter(VIEWS[view][1], upload.report.entries))
    return sorted(
        upload.report.entries,
        key=lambda entry: (
            entry.status != Status.INVALID,
            not (entry.needs_accepting or entry.unseen),
            entry.status in (Status.UNCHANGED, Status.BLANK),
        ),
    )


def underway() -> QuerySet[Change]:
    """Changes that the portal carries on with by itself, now."""
    return Change.objects.filter(state__in=(State.QUEUED, *HOLDING), needs_person=False)


def unfinished_twin(upload: Upload) -> Upload | None:
    """The same user's upload of the same rows, if it is still being sent."""
    twins = uploads(upload.uploaded_by).filter(kind=upload.kind, fingerprint=upload.fingerprint)
    return twins.filter(batch__in=underway().values("batch")).order_by("uploaded_at").first()
