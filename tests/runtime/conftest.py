import os
import shlex
import shutil
import site
import subprocess
import sys
import uuid
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import psycopg
import pytest

from finance_portal.runtime.heartbeats import Process
from tests.runtime.installs import ROOT, Install


@pytest.fixture
def install(tmp_path):
    with ExitStack() as stack:

        def make(name="portal", **options):
            return stack.enter_context(closing(Install(tmp_path / name, **options)))

        yield make


@pytest.fixture
def no_heartbeats(_redis):
    keys = [process.key for process in Process]
    _redis.delete(*keys)
    yield
    _redis.delete(*keys)


@pytest.fixture
def empty_postgres():
    """The address of a new database."""
    if not (server := os.environ.get("TEST_DATABASE_URL")):
        pytest.skip("It needs PostgreSQL: set TEST_DATABASE_URL.")
    name = f"portal_tests_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        yield urlsplit(server)._replace(path=f"/{name}").geturl()
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def installed(request):
    """The command of an installed wheel. TEST_INSTALLED names one, such as another Python's."""
    return os.environ.get("TEST_INSTALLED") or request.getfixturevalue("image") / "finance-portal"


@pytest.fixture(scope="session")
def image(tmp_path_factory):
    """Follows the Dockerfile's build stage, and returns the `bin` folder that it makes.

    The dependencies and the build backend come from this environment, not from the network.
    """
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("image")
    build_stage = (ROOT / "Dockerfile").read_text().split("\nFROM ")[0]
    for line in build_stage.replace("/opt/portal", str(target)).splitlines():
        match shlex.split(line):
            case ["COPY", *names, destination]:
                for name in names:
                    assert f"!{name}" in (ROOT / ".dockerignore").read_text().splitlines()
                    copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy
                    copy(ROOT / name, source / destination)
            case ["RUN", "python", *arguments]:
                subprocess.run([sys.executable, *arguments], check=True)
                (packages,) = target.glob("lib/*/site-packages")
                (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
            case ["RUN", *command]:
                offline = ["--no-index", "--no-build-isolation", "--quiet"]
                subprocess.run([*command, *offline], cwd=source, check=True)
    shutil.rmtree(source)
    return target / "bin"
