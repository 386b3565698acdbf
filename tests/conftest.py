"""Tests commit for real and talk to the sandbox over HTTP; nothing of the portal is patched."""

import gc
import os

import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support.browser import *  # noqa: E402, F403
from tests.support.fixtures import *  # noqa: E402, F403


def pytest_addoption(parser):
    parser.addoption(
        "--stores-only",
        action="store_true",
        help="Only the tests whose outcome can depend on the database and Redis that are chosen.",
    )


def pytest_xdist_auto_num_workers():
    """Tests often wait, for a child process or a time-out, so one more keeps the cores busy."""
    return (os.cpu_count() or 1) + 1


def pytest_collection_modifyitems(config, items):
    if config.getoption("--stores-only"):
        config.hook.pytest_deselected(items=[each for each in items if not uses_stores(each)])
        items[:] = filter(uses_stores, items)


def uses_stores(test):
    reaches_one = {"_redis", "empty_postgres"}.intersection(test.fixturenames)
    return bool(reaches_one) and not test.get_closest_marker("any_stores")


def pytest_collection_finish():
    # What was imported stays for good, and is most of what the garbage collector would walk.
    gc.freeze()
    gc.set_threshold(20_000)
