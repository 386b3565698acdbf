"""Tests commit for real and talk to the sandbox over HTTP; nothing of the portal is patched."""

import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support.browser import *  # noqa: E402, F403
from tests.support.fixtures import *  # noqa: E402, F403
