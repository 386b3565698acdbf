import re
import signal
import socket

import pytest

from finance_portal.runtime.sample import PASSWORD
from finance_portal.users.models import Role
from tests.runtime.installs import connected, eventually, free_port, sign_in, still_alive


@pytest.mark.any_stores
def test_the_installed_demo_from_first_run_to_second(install, installed, sandbox, settings):
    """One walk, because each start costs seconds."""
    nobody = f"127.0.0.1:{free_port()}"
    portal = install(
        command=[installed],
        DATABASE_URL=f"postgres://{nobody}/real",
        REDIS_URL=f"redis://{nobody}",
        CELERY_BROKER_URL=f"redis://{nobody}",
        PORTAL_PRODUCTION="on",
        **connected(settings),
    )
    (portal.folder / ".env").write_text("PORTAL_TIME_ZONE=Nowhere\nPORTAL_DATA_DIR=real\n")

    first = portal.start("demo", "--port", 0, "--accounts", 12)
    first.says("Ctrl-C stops everything")
    for role in Role.values:
        assert re.search(rf"{role} +{PASSWORD}", first.output)
    web = sign_in(first.address, "admin", PASSWORD)
    bearer = {"Authorization": "Bearer " + re.search(r"Token: +(\S+)", first.output)[1]}
    assert web.get("/api/v1/balances", headers=bearer).json()["data"]
    page = web.get("/balances/").text
    assert "No real money moves" in page
    assets = re.findall(r'"(/static/[^"]+)"', page + web.get("/admin/").text)
    assert len(assets) > 3
    assert {web.get(path).status_code for path in assets} == {200}
    assert web.get("/approvals/").text.count("Approve") >= 2
    assert "Loosens a control" in web.get("/approvals/").text
    (lost,) = set(re.findall(r"/changes/FP-\w+/", web.get("/changes/?q=reply+gets+lost").text))
    assert "Confirmed by reading it back" in web.get(lost).text
    assert "r.ival" in web.get("/outside-changes/").text
    assert "Closed" in web.get("/statements/").text
    # Only a worker that the scheduler reaches makes this check.
    eventually(lambda: "no check failed" in web.get("/connection/").text)
    assert "already running" in portal.fails("demo", "--port", 0)

    processes = first.descendants()
    for name in ("worker", "beat", "granian", "valkey", "finance_portal.sandbox"):
        assert any(name in command for command in processes.values())
    assert first.stop(signal.SIGINT) == 0
    assert still_alive(processes) == []
    assert first.output.startswith("Starting the demo…\n\nThe portal is at ")
    assert first.output.endswith("Ctrl-C stops everything.\n")
    assert (sandbox.requests, sandbox.token_requests) == ([], 0)

    second = portal.start("demo", "--port", 0)
    assert web.get(f"{second.address}/balances/").status_code == 200, "The session was kept."

    processes = second.descendants()
    second.stop(signal.SIGKILL)
    eventually(lambda: not still_alive(processes))


def test_a_port_in_use(install):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is already in use" in install().fails("demo", "--port", port)
