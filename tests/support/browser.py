"""A real Chromium on a live server. TEST_CHROMIUM names one that is not on PATH."""

import json
import os
import shutil
import threading
from contextlib import contextmanager

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.db import connection
from django.test.testcases import LiveServerThread
from playwright.sync_api import expect, sync_playwright

from finance_portal.sync.runner import Runner

from .actions import work

__all__ = ["_chromium", "browse", "site", "workers"]

expect.set_options(timeout=15_000)

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# A finding has its rule's impact, so the milder rules need not run. Only they preload files.
RUN_AXE = """async () => {
    const mild = axe._audit.rules.filter(rule => ["minor", "moderate"].includes(rule.impact));
    const rules = Object.fromEntries(mild.map(rule => [rule.id, {enabled: false}]));
    const results = await axe.run({rules, preload: false, resultTypes: ["violations"]});
    return JSON.stringify(results.violations);
}"""
STANDARD_FORMAT = {"locale": "en-GB", "timezone_id": "UTC"}


@pytest.fixture(scope="module")
def _chromium():
    path = os.environ.get("TEST_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    if not path:
        stop = pytest.fail if os.environ.get("TEST_REQUIRE_BROWSER") else pytest.skip
        stop("No Chromium is on PATH, and TEST_CHROMIUM is not set.")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright's own event loop runs in this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)
        # Under that loop Django opened a second connection, which would keep the database in use.
        connection.close()


@pytest.fixture
def site(db):
    """The address of the portal, served from this process."""
    server = LiveServerThread("127.0.0.1", static_handler=lambda application: application)
    server.daemon = True
    server.start()
    server.is_ready.wait()
    yield f"http://127.0.0.1:{server.port}"
    server.terminate()


@pytest.fixture
def browse(_chromium, site, signed_in):
    """`browse(user, path)` opens a page. A script error or a blocked resource fails the test."""
    contexts, errors = [], []

    def open_page(user, path="/", **options):
        context = _chromium.new_context(base_url=site, **STANDARD_FORMAT | options)
        context.set_default_timeout(15_000)
        contexts.append(context)
        if user:
            session = signed_in(user).cookies["sessionid"].value
            context.add_cookies([{"name": "sessionid", "value": session, "url": site}])
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda message: _is_blocked(message) and errors.append(message.text))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


def _is_blocked(message):
    return "Content Security" in message.text


@pytest.fixture
def workers(db):
    """Does the workers' rounds in a thread for as long as the test runs."""
    with working():
        yield


@contextmanager
def working():
    stop = threading.Event()

    def rounds():
        try:
            while not stop.wait(0.2):
                work()
                Runner().work()
        finally:
            connection.close()

    thread = threading.Thread(target=rounds)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def serious_findings(page):
    """What axe rates serious or critical on the page as it stands."""
    page.evaluate(AXE_SCRIPT)
    return [
        f"{each['id']}: {[node['html'][:120] for node in each['nodes'][:3]]}"
        for each in json.loads(page.evaluate(RUN_AXE))
    ]
