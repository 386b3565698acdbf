from typing import Any

from django.contrib import messages
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.pages.responses import reporting
from finance_portal.users.http import user_of

from . import amending
from .edits import Edit
from .models import Amendment


def held(request: HttpRequest, amendment: Amendment) -> HttpResponse:
    if amendment.alone:
        wait = "There is no second person, so it takes effect in 24 hours, and everyone is told."
    else:
        wait = "It waits here for a second person's approval."
    messages.warning(request, f"Nothing has changed yet, because this loosens a control. {wait}")
    return redirect("changes:approvals")


class GuardedAdmin(ControlAdmin):
    """Saves and deletes nothing itself: each form becomes an edit, which may have to wait."""

    def edit_for(self, obj: Any, form: Any) -> Edit:
        raise NotImplementedError

    def removal_of(self, obj: Any) -> Edit:
        raise NotImplementedError

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        with reporting(request):
            return super().changeform_view(request, *args, **kwargs)
        return redirect(request.path)

    def save_model(self, request: HttpRequest, obj: Model, form: Any, change: bool) -> None:
        self._propose(request, self.edit_for(obj, form), obj)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        """The edit holds the relations too."""

    def delete_model(self, request: HttpRequest, obj: Model) -> None:
        self._propose(request, self.removal_of(obj), obj)

    def _propose(self, request: HttpRequest, edit: Edit, obj: Model) -> None:
        result = amending.propose(actor=user_of(request), edit=edit)
        if isinstance(result, Amendment):
            vars(request)["amendment"] = result
        elif result.record:
            obj.pk = result.record.pk

    def response_add(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return _if_held(request) or super().response_add(request, *args, **kwargs)

    def response_change(self, request: HttpRequest, obj: Any) -> HttpResponse:
        return _if_held(request) or super().response_change(request, obj)

    def response_delete(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return _if_held(request) or super().response_delete(request, *args, **kwargs)

    def log_addition(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        return None if _held(request) else super().log_addition(request, obj, message)

    def log_change(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        return None if _held(request) else super().log_change(request, obj, message)

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        """Django writes this before it is known whether the deletion must wait."""


def _held(request: HttpRequest) -> Amendment | None:
    return vars(request).get("amendment")


def _if_held(request: HttpRequest) -> HttpResponse | None:
    amendment = _held(request)
    return held(request, amendment) if amendment else None
