from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from finance_portal.changes import approving, selectors, totals
from finance_portal.changes.filters import ChangeFilter
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request

from . import aftercare


def batch_detail(request: Request, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(selectors.batches(request.user), pk=batch_id)
    progress = selectors.progress(batch)
    if progress.total == 1:
        return redirect(batch.changes.get())
    query = request.GET.copy()
    query.setdefault("sort", "when")
    changes = selectors.changes(request.user).filter(batch=batch)
    pending = approving.pending(batch)
    # The approver decides on today's figures, so the rows show those.
    current = {change.pk: change for change in pending.changes} if pending else {}
    return render_list(
        request,
        "changes/batch.html",
        ChangeFilter(query, changes),
        export="changes",
        export_filters={"batch": str(batch.pk)},
        prepare=lambda rows: [current.get(row.pk, row) for row in rows],
        batch=batch,
        progress=progress,
        pending=pending,
        totals=totals.of_batch(batch),
        **aftercare.options(request.user, batch),
    )


def cancel(request: Request, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(selectors.batches(request.user), pk=batch_id)
    return aftercare.cancel(request, batch)


@require_POST
def dismiss(request: Request, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(selectors.batches(request.user), pk=batch_id)
    return aftercare.dismiss(request, batch)
