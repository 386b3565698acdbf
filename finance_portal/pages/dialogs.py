from collections.abc import Mapping
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render

from finance_portal.core import formats
from finance_portal.users.http import Request

from .lists import wants


def render_dialog(request: Request, template: str, context: Mapping[str, Any]) -> HttpResponse:
    """Render a template that extends `dialog.html`: in the open dialog, or as its own page.

    The context needs `title`, `subtitle` and `back_url`.
    """
    in_dialog = wants(request, "dialog")
    layout = "fragment.html" if in_dialog else "base.html"
    frame = {"layout": layout, "in_dialog": in_dialog, "numbers": formats.reader().numbers.key}
    return render(request, template, {**context, **frame})
