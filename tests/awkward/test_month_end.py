import pytest

from tests.statements.test_closing import *  # noqa: F403
from tests.statements.test_exports import *  # noqa: F403

pytestmark = pytest.mark.any_stores
