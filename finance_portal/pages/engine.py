"""Django's templates, rendered in the reader's format. Nothing else is."""

from typing import Any

from django.http import HttpRequest
from django.template.backends import django as backend
from django.utils.safestring import SafeString

from finance_portal.core import formats


class Page(backend.Template):
    def render(self, context: Any = None, request: HttpRequest | None = None) -> SafeString:
        # Without a request it is a part of the page around it, or no page at all.
        with formats.using(formats.reader() if request else formats.current()):
            return super().render(context, request)


class Engine(backend.DjangoTemplates):
    def get_template(self, template_name: str) -> Page:
        found: Any = super().get_template(template_name)
        return Page(found.template, self)
