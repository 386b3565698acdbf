import hashlib
from base64 import b64encode
from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.html import format_html

from finance_portal.accounts.admin_base import ControlAdmin

from .forms.pdfs import LetterheadForm
from .models import Letterhead
from .pdfs import letterheads


@admin.register(Letterhead)
class LetterheadAdmin(ControlAdmin):
    audit_as = "letterhead"
    form = LetterheadForm
    fields = [
        *("name", "details", "logo_in_use", "new_logo", "remove_logo"),
        *("reply_to", "paper_size", "spell_out"),
    ]
    readonly_fields = ["logo_in_use"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not Letterhead.objects.exists()

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"name": letterheads.current().name}

    @admin.display(description="Logo")
    def logo_in_use(self, head: Letterhead) -> str:
        if not head.logo:
            return "None: the name stands in its place."
        source = b64encode(head.logo).decode()
        return format_html(
            '<img src="data:image/png;base64,{}" alt="The logo" height="48">', source
        )

    def audited_values(self, obj: Any) -> dict[str, str]:
        return {
            "Name": obj.name,
            "Address": obj.details,
            "Logo's SHA-256": hashlib.sha256(obj.logo).hexdigest() if obj.logo else "",
            "Replies go to": obj.reply_to,
            "Paper size": obj.get_paper_size_display(),
            "Codes for missing characters": "Yes" if obj.spell_out else "No",
        }
