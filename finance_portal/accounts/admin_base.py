from contextlib import AbstractContextManager, nullcontext
from typing import Any

from django.contrib import admin
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse

from finance_portal.audit import log
from finance_portal.core.admin import ReadOnlyAdmin
from finance_portal.core.db import writing
from finance_portal.users.http import user_of

from .access import runs_the_portal, visible


class AccountRecordAdmin(ReadOnlyAdmin):
    """Read-only, and confined to the admin's own accounts."""

    account_field = "account_id"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return visible(super().get_queryset(request), user_of(request), self.account_field)


class ControlAdmin(admin.ModelAdmin[Any]):
    """For the portal's controls: open to unlimited admins only, and every change is audited."""

    audit_as: str
    # Django's one action, bulk deletion, would go round `delete_model`.
    actions = None

    def audited_values(self, obj: Any) -> dict[str, str]:
        """What the audit log says of the record, by label. Never a secret."""
        raise NotImplementedError

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.is_authenticated and runs_the_portal(user_of(request))

    def has_view_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return self.has_module_permission(request)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_module_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return self.has_module_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return self.has_module_permission(request)

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        with _writing_if_posted(request):
            return super().changeform_view(request, *args, **kwargs)

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        with _writing_if_posted(request):
            return super().delete_view(request, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Model, form: Any, change: bool) -> None:
        stored = self.model._default_manager.get(pk=obj.pk) if change else None
        form.audited_before = self.audited_values(stored) if stored else {}
        super().save_model(request, obj, form, change)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        before, after = form.audited_before, self.audited_values(form.instance)
        if before != after:
            self._audit(request, "changed" if change else "added", form.instance, before, after)

    def delete_model(self, request: HttpRequest, obj: Model) -> None:
        self._audit(request, "removed", obj, self.audited_values(obj), {})
        super().delete_model(request, obj)

    def _audit(
        self, request: HttpRequest, verb: str, obj: Model, before: log.Values, after: log.Values
    ) -> None:
        log.record(
            f"{self.audit_as}.{verb}",
            actor=user_of(request),
            subject=str(obj),
            before=dict(before.items() - after.items()),
            after=dict(after.items() - before.items()),
        )


def _writing_if_posted(request: HttpRequest) -> AbstractContextManager[None]:
    """Around validation too, so that what a form checked still holds when it is saved."""
    return writing() if request.method == "POST" else nullcontext()
