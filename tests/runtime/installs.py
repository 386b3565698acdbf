"""The portal as real processes, each install in a folder of its own."""

import json
import os
import re
import secrets
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx

ROOT = Path(__file__).parents[2]
FROM_CHECKOUT = [sys.executable, str(ROOT / "manage.py")]
PATIENCE = 120
HOST = "finance.example.com"
# What a TLS proxy in front of the portal sends.
PROXIED = {"Host": HOST, "X-Forwarded-Proto": "https", "Origin": f"https://{HOST}"}


def production():
    keys = ("SECRET_KEY", "AUDIT_KEY", "ENCRYPTION_KEY", "METRICS_TOKEN")
    return {f"PORTAL_{name}": secrets.token_urlsafe(48) for name in keys} | {
        "PORTAL_PRODUCTION": "on",
        "PORTAL_ALLOWED_HOSTS": HOST,
    }


def connected(settings):
    names = ("CRITEO_BASE_URL", "CRITEO_CLIENT_ID", "CRITEO_CLIENT_SECRET")
    return {name: getattr(settings, name) for name in names}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if result := condition():
                return result
        time.sleep(0.1)
    raise AssertionError("It did not happen in time.")


def visitor(address, **options):
    return httpx.Client(base_url=address, trust_env=False, timeout=PATIENCE, **options)


def sign_in(address, name, password):
    web = visitor(address)
    token = web.get("/auth/login/").cookies["csrftoken"]
    form = {"login": name, "password": password, "csrfmiddlewaretoken": token}
    assert web.post("/auth/login/", data=form).status_code == 302
    return web


class Running:
    def __init__(self, command, log, **options):
        self.log = log
        with log.open("w") as file:
            self.process = subprocess.Popen(
                command, stdout=file, stderr=file, start_new_session=True, **options
            )

    @property
    def output(self):
        return self.log.read_text()

    def says(self, pattern):
        def found():
            ended = self.process.poll() is not None
            match = re.search(pattern, self.output)
            assert match or not ended, self.output
            return match

        return eventually(found)

    @property
    def address(self):
        return self.says(r"The portal is at (\S+)\s")[1]

    def descendants(self):
        """Each one's command line, by process ID."""
        table = subprocess.check_output(["ps", "-Awwo", "pid=,ppid=,args="], text=True)
        rows = [line.split(maxsplit=2) for line in table.splitlines()]
        found, parents = {}, {self.process.pid}
        while parents:
            children = {int(pid): args for pid, parent, args in rows if int(parent) in parents}
            found, parents = found | children, set(children)
        return found

    def stop(self, how=signal.SIGTERM):
        self.process.send_signal(how)
        return self.process.wait(PATIENCE)


def still_alive(pids):
    listed = ["ps", "-o", "stat=", "-p", ",".join(map(str, pids))]
    states = subprocess.run(listed, capture_output=True, text=True).stdout.split()
    return [state for state in states if not state.startswith("Z")]


class Install:
    def __init__(self, folder, command=FROM_CHECKOUT, **environment):
        folder.mkdir(exist_ok=True)
        self.folder, self.command, self.data = folder, command, folder / "portal-data"
        ours = ("CRITEO_", "DATABASE_URL", "DJANGO_", "PORTAL_", "PYTHONPATH", "REDIS_URL")
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        if command is FROM_CHECKOUT:
            self.environment["PYTHONPATH"] = str(ROOT)
        self.environment |= {"CRITEO_BASE_URL": f"http://127.0.0.1:{free_port()}"} | environment
        self._started = []

    def attempt(self, *arguments, stdin="", **environment):
        return subprocess.run(
            [*self.command, *map(str, arguments)],
            cwd=self.folder,
            env=self.environment | environment,
            input=stdin,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )

    def run(self, *arguments, **options):
        done = self.attempt(*arguments, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def fails(self, *arguments, **options):
        """The one sentence with which it fails."""
        done = self.attempt(*arguments, **options)
        assert done.returncode != 0, done.stdout
        assert len(done.stderr.splitlines()) == 1, done.stderr
        return done.stderr

    def export(self, what):
        return json.loads(self.run("export", what, "--format", "json"))

    def start(self, *arguments):
        log = self.folder.with_name(f"{self.folder.name}-{len(self._started)}.log")
        command = [*self.command, *map(str, arguments)]
        self._started.append(Running(command, log, cwd=self.folder, env=self.environment))
        return self._started[-1]

    def close(self):
        for each in self._started:
            each.process.terminate()
        for each in self._started:
            each.process.wait(PATIENCE)
