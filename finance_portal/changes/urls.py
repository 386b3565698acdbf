from django.urls import path

from .views import approvals, batches, changes, outside

app_name = "changes"
urlpatterns = [
    path("changes/", changes.change_list, name="list"),
    path("changes/<slug:reference>/", changes.change_detail, name="detail"),
    path("changes/<slug:reference>/cancel/", changes.cancel, name="cancel"),
    path("changes/<slug:reference>/decide/", changes.decide, name="decide"),
    path("changes/<slug:reference>/dismiss/", changes.dismiss, name="dismiss"),
    path("requests/<int:batch_id>/", batches.batch_detail, name="batch"),
    path("requests/<int:batch_id>/cancel/", batches.cancel, name="cancel_batch"),
    path("requests/<int:batch_id>/dismiss/", batches.dismiss, name="dismiss_batch"),
    path("requests/<int:batch_id>/decline/", approvals.decline, name="decline"),
    path("approvals/", approvals.inbox, name="approvals"),
    path("approvals/approve/", approvals.approve, name="approve"),
    path("approvals/decline/", approvals.decline_chosen, name="decline_chosen"),
    path("outside-changes/", outside.outside_list, name="outside"),
    path("outside-changes/acknowledge/", outside.acknowledge, name="acknowledge"),
]
