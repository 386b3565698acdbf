"""Rows of the busiest tables, over which Django's engine takes as long as over the rest of a page.

They are Jinja templates, which get only the values passed to them and the portal's own filters.
"""

from collections.abc import Callable, Mapping
from typing import Any

import jinja2
from django.conf import settings


def environment(filters: Mapping[str, Callable[..., Any]]) -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(settings.PORTAL_TEMPLATE_DIR),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(filters)
    return made
