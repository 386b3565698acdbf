"""The Dockerfile's and compose.yaml's own commands, as plain processes."""

import json
import os
import re
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from django.contrib.auth.hashers import PBKDF2PasswordHasher

from finance_portal.audit import chain
from finance_portal.changes.models import Change, State
from finance_portal.core.redis import redis
from finance_portal.runtime.heartbeats import Process
from tests.runtime.installs import (
    PROXIED,
    ROOT,
    connected,
    eventually,
    free_port,
    production,
    visitor,
)
from tests.support.actions import PASSWORD, funds, our_writes, submit
from tests.support.database import child_environment
from tests.support.forms import hidden_fields

SERVICES = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()

needs_servers = pytest.mark.skipif(
    not (os.environ.get("TEST_DATABASE_URL") and os.environ.get("TEST_REDIS_URL")),
    reason="It needs PostgreSQL and Redis: set TEST_DATABASE_URL and TEST_REDIS_URL.",
)


def instruction(name):
    return json.loads(re.findall(rf"^{name} [^[]*(\[.*\])$", DOCKERFILE, re.MULTILINE)[-1])


def on_loopback(command, port):
    return [part.replace("0.0.0.0", "127.0.0.1").replace("8000", str(port)) for part in command]


def is_healthy(image, port):
    program, *arguments = on_loopback(instruction("HEALTHCHECK"), port)
    return subprocess.run([image / program, *arguments], capture_output=True).returncode == 0


class Browser:
    """Behind the proxy. It keeps secure cookies, as a browser does over HTTPS."""

    def __init__(self):
        self.cookies = {}

    def ask(self, port, path, form=None):
        headers = PROXIED | {"Cookie": "; ".join(f"{k}={v}" for k, v in self.cookies.items())}
        form = form and form | {"csrfmiddlewaretoken": self.cookies["csrftoken"]}
        with visitor(f"http://127.0.0.1:{port}", headers=headers) as web:
            response = web.request("POST" if form else "GET", path, data=form)
        assert all(cookie.secure for cookie in response.cookies.jar)
        self.cookies |= dict(response.cookies)
        return response


class HeldWrite:
    """Keeps the next add-funds call waiting at the sandbox."""

    def __init__(self, sandbox):
        self.arrived, self.released = threading.Event(), threading.Event()
        sandbox.faults.hook("add_funds", self._hold, when="before")

    def _hold(self):
        self.arrived.set()
        self.released.wait(25)

    def terminate_meanwhile(self, services):
        """Returns those that had not ended when the call was let through."""
        assert self.arrived.wait(60)
        for service in services:
            service.process.terminate()
        threading.Event().wait(2)
        busy = [service for service in services if service.process.poll() is None]
        self.released.set()
        assert [service.process.wait(60) for service in services] == [0] * len(services)
        return busy


def test_the_image_runs_alone_and_not_as_root(install, image):
    assert re.search(r"^USER [1-9]", DOCKERFILE, re.MULTILINE)
    port = free_port()
    assert not is_healthy(image, port)
    portal = install(command=[image / instruction("ENTRYPOINT")[0]])
    portal.start(*on_loopback(instruction("CMD"), port)).says("The portal is at")
    assert is_healthy(image, port)


def test_every_service_waits_for_the_one_migration():
    for name in ("web", "worker", "beat"):
        assert SERVICES[name]["depends_on"]["migrate"] == {
            "condition": "service_completed_successfully"
        }


def test_compose_leaves_secrets_as_they_are_and_keeps_the_data():
    for name in ("migrate", "web", "worker", "beat"):
        service = SERVICES[name]
        assert service["env_file"] == [{"path": ".env", "format": "raw"}]
        assert "$" not in service["environment"]["DATABASE_URL"]
        assert service["volumes"] == ["data:/data"]
    assert re.search(r"^VOLUME /data$", DOCKERFILE, re.MULTILINE)


@needs_servers
def test_two_web_servers_and_two_workers(
    install, image, shop, sandbox, operator, settings, no_heartbeats
):
    secrets = production() | {"PORTAL_AUDIT_KEY": settings.PORTAL_AUDIT_KEY}
    del secrets["PORTAL_PRODUCTION"]
    shared = {name: child_environment()[name] for name in ("DATABASE_URL", "REDIS_URL")}
    hosts = []

    def host(service):
        environment = secrets | connected(settings) | SERVICES[service]["environment"] | shared
        command = [image / instruction("ENTRYPOINT")[0]]
        hosts.append(install(f"host-{len(hosts)}", command=command, **environment))
        return hosts[-1]

    def start(service, port=0):
        return host(service).start(*on_loopback(SERVICES[service]["command"], port))

    host("migrate").run(*SERVICES["migrate"]["command"])
    one, other = ports = free_port(), free_port()
    webs = [start("web", port) for port in ports]
    workers, beat = [start("worker"), start("worker")], start("beat")
    for port in ports:
        probe = visitor(f"http://127.0.0.1:{port}")
        eventually(lambda probe=probe: probe.get("/readyz").status_code == 200)
        assert is_healthy(image, port)
    assert probe.get("/", headers={"Host": PROXIED["Host"]}).status_code == 301

    # The tests' own quick hasher is unknown to a real install.
    operator.password = PBKDF2PasswordHasher().encode(PASSWORD, "salt", iterations=1)
    operator.save()
    browser = Browser()
    browser.ask(one, "/auth/login/")
    browser.ask(other, "/auth/login/", {"login": operator.username, "password": PASSWORD})
    overview = browser.ask(one, "/")
    assert overview.status_code == 200
    assert "Strict-Transport-Security" in overview.headers

    amounts = range(1, 13)
    for amount in amounts:
        submit(operator, funds((shop.balance, shop.second)[amount % 2], amount))
    eventually(lambda: not Change.objects.exclude(state=State.APPLIED).exists())
    assert len(our_writes(sandbox.world)) == len(amounts)

    token = {"Authorization": f"Bearer {secrets['PORTAL_METRICS_TOKEN']}"}
    assert 'portal_changes{state="applied"} 12.0' in probe.get("/metrics", headers=token).text
    eventually(lambda: redis().exists(*(process.key for process in Process)) == 2)

    held = HeldWrite(sandbox)
    batch = submit(operator, funds(shop.balance, 100))
    assert held.terminate_meanwhile(workers)
    assert batch.changes.get().state == State.APPLIED

    held, path = HeldWrite(sandbox), f"/balances/{shop.second.id}/add-funds/"
    form = hidden_fields(browser.ask(one, path)) | {"amount": "200", "memo": "Top-up"}
    form |= hidden_fields(browser.ask(other, path, form)) | {"step": "confirm"}
    with ThreadPoolExecutor() as pool:
        answer = pool.submit(browser.ask, one, path, form)
        assert webs[0] in held.terminate_meanwhile(webs)
        assert answer.result().status_code == 302
    assert Change.objects.latest("pk").state == State.APPLIED
    assert len(our_writes(sandbox.world)) == len(amounts) + 2

    assert beat.stop() == 0
    logs = "".join(service.output for service in (*webs, *workers, beat))
    lines = [json.loads(line) for line in logs.splitlines()]
    assert overview.headers["X-Request-ID"] in {line["request_id"] for line in lines}
    assert chain.verify().hash in logs
    hidden = [PASSWORD, settings.CRITEO_CLIENT_SECRET, secrets["PORTAL_SECRET_KEY"]]
    assert [secret for secret in hidden if secret in logs] == []
    assert [path for each in hosts for path in each.folder.iterdir()] == []
