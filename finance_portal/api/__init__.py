"""The API under /api/v1/. It has no rules of its own: those are the pages' and the changes'.

An app adds routes in its `api` module, with `reading` for an export's records and `requests`
for a kind of change. A call passes `middleware` (size and type), then `callers` (token and
rate). A write goes through `keys`, which makes it once, and `restoring` keeps that true after a
restore. `problems` words every error, and `reference` shows the OpenAPI document as a page.
"""
