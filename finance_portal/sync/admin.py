from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from finance_portal.accounts.access import limit_of, visible
from finance_portal.accounts.admin_base import AccountRecordAdmin
from finance_portal.core.admin import ReadOnlyAdmin
from finance_portal.users.http import user_of

from .models import Job, Problem, Run


class ProblemInline(admin.TabularInline[Problem, Run]):
    model = Problem
    fields = ["subject", "message", "trace_id"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Problem]:
        return visible(super().get_queryset(request), user_of(request))


@admin.register(Run)
class RunAdmin(ReadOnlyAdmin):
    change_list_template = "sync/admin_runs.html"
    inlines = [ProblemInline]
    list_display = [
        "__str__",
        "trigger",
        "started_at",
        "finished_at",
        "calls",
        "changes",
        "failures",
    ]
    list_filter = ["trigger"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Run]:
        runs, user = super().get_queryset(request), user_of(request)
        return runs if limit_of(user) is None else runs.filter(started_by=user)


@admin.register(Job)
class JobAdmin(AccountRecordAdmin):
    exclude = ["runs"]
    list_display = ["__str__", "account", "read_at", "due_at", "priority", "error"]
    list_filter = ["feed", "priority"]
    list_select_related = ["account"]
    search_fields = ["key", "account__name"]
