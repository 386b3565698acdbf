"""The page on which a person grants an authorization-code application access."""

from html import escape
from urllib.parse import urlencode, urlsplit, urlunsplit

from .applications import Application
from .oauth import Authority
from .wire import Reply, Request

PATH = "/request"

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sandbox consent</title>
<link rel="icon" href="data:,">
<style>
  :root {{ color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }}
  main {{ max-width: 30rem; margin: 4rem auto; padding: 0 1rem }}
  button {{ font: inherit; padding: .5rem 1.25rem; margin-right: .5rem }}
</style>
<main>{content}</main>
</html>
"""
_QUESTION = """
<h1>Give {name} access?</h1>
<p>This is the sandbox, not Criteo. The application asks for:</p>
<ul>{scopes}</ul>
<form method="post" action="{path}">
  {fields}
  <button name="decision" value="approve">Approve</button>
  <button name="decision" value="deny">Deny</button>
</form>
"""


def respond(authority: Authority, request: Request, *, https_only: bool = False) -> Reply:
    answered = request.method == "POST"
    params = request.form if answered else {name: v[0] for name, v in request.query.items()}
    application = authority.applications.get(params.get("client_id", ""))
    # OAuth forbids a redirect while the application or its address is in doubt.
    if application is None or application.grant != "authorization_code":
        return _complain("No authorization-code application has this client ID.")
    if not _is_web_address(params.get("redirect_uri", "")):
        return _complain("The redirect URI is missing or is not a web address.")
    if https_only and urlsplit(params["redirect_uri"]).scheme != "https":
        return _complain("The redirect URI must be an HTTPS address.")
    if params.get("response_type") != "code":
        return _redirect(params, error="unsupported_response_type")
    if not answered:
        return _ask(application, params)
    if params.get("decision") != "approve":
        return _redirect(params, error="access_denied")
    return _redirect(params, code=authority.approve(application, params["redirect_uri"]))


def _is_web_address(uri: str) -> bool:
    try:
        parts = urlsplit(uri)
    except ValueError:
        return False
    return uri.isascii() and parts.scheme in ("http", "https") and bool(parts.netloc)


def _ask(application: Application, params: dict[str, str]) -> Reply:
    scopes = (scope.removeprefix("RetailMedia_").replace("_", " ") for scope in application.scopes)
    question = _QUESTION.format(
        name=escape(application.name),
        scopes="".join(f"<li>{escape(scope)}</li>" for scope in sorted(scopes)),
        path=PATH,
        fields="".join(
            f'<input type="hidden" name="{name}" value="{escape(params[name])}">'
            for name in ("response_type", "client_id", "redirect_uri", "state")
            if name in params
        ),
    )
    return Reply.html(200, _PAGE.format(content=question))


def _complain(reason: str) -> Reply:
    return Reply.html(400, _PAGE.format(content=f"<h1>This link is broken</h1><p>{reason}</p>"))


def _redirect(params: dict[str, str], **answer: str) -> Reply:
    if "state" in params:
        answer["state"] = params["state"]
    target = urlsplit(params["redirect_uri"])
    query = "&".join(filter(None, [target.query, urlencode(answer)]))
    return Reply(302, headers={"location": urlunsplit(target._replace(query=query))})
