import os
import signal

import pytest

from tests.runtime.installs import connected, eventually, sign_in, still_alive, visitor
from tests.support.actions import PASSWORD
from tests.support.fixtures import build_shop


@pytest.mark.any_stores
def test_serve_from_an_empty_folder_with_commands_beside_it(install, world, settings):
    shop = build_shop(world)
    portal = install(**connected(settings))
    serve = portal.start("serve", "--port", 0)
    serve.says("finance-portal adduser")
    assert visitor(serve.address).get("/readyz").text == "ready\n"

    portal.run("adduser", "ada", "--role", "admin", "--password-stdin", stdin=PASSWORD)
    web = sign_in(serve.address, "ada", PASSWORD)
    eventually(lambda: shop.balance.name in web.get("/balances/").text)
    assert "Signed in as Finance Portal" in portal.run("doctor")

    portal.run("backup", "while-running.zip")
    assert "Stop it first" in portal.fails("restore", "while-running.zip")

    def workers():
        return {
            pid
            for pid, command in serve.descendants().items()
            if " worker " in command and "tether" not in command
        }

    (worker,) = workers()
    os.kill(worker, signal.SIGKILL)
    eventually(lambda: workers() - {worker})
    web.post("/connection/check/", data={"csrfmiddlewaretoken": web.cookies["csrftoken"]})
    latest_hash = serve.says(r"(?s).*finance_portal.audit \w+ Audit entry \d+: (\w{64})")[1]

    processes = serve.descendants()
    assert serve.stop() == 0
    assert still_alive(processes) == []
    assert "Traceback" not in serve.output
    portal.run("verify_audit", "--hash", latest_hash)
    assert "ok         Redis" in portal.run("doctor")
