import pytest
from django.test import Client
from prometheus_client.parser import text_string_to_metric_families

from finance_portal.runtime import heartbeats
from finance_portal.runtime.heartbeats import Process
from tests.runtime.installs import eventually, free_port, production, visitor
from tests.support.actions import funds, make, submit

TOKEN = "a token for the scraper"


def scrape():
    response = Client().get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"})
    return {
        (sample.name.removeprefix("portal_"), *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(response.text)
        for sample in family.samples
    }


@pytest.mark.parametrize(
    ("token", "sent", "status"),
    [("", "Bearer ", 404), (TOKEN, "", 401), (TOKEN, "Bearer é", 401), (TOKEN, TOKEN, 401)],
)
def test_metrics_need_the_token(settings, token, sent, status):
    settings.PORTAL_METRICS_TOKEN = token
    assert Client().get("/metrics", headers={"Authorization": sent}).status_code == status


def test_metrics(shop, sandbox, operator, settings, clock, no_heartbeats):
    settings.PORTAL_METRICS_TOKEN = TOKEN
    make(operator, funds(shop.balance, 5))
    submit(operator, funds(shop.balance, 6))
    assert scrape()["call_budget_used", "main"] == len(sandbox.requests)
    heartbeats.beat(Process.WORKER)
    clock(minutes=10)
    figures = scrape()
    assert 600 <= figures["data_age_seconds", "balances"] < 660
    assert 600 <= figures["heartbeat_age_seconds", "worker"] < 660
    assert figures["call_budget_limit", "main"] == settings.CRITEO_CALLS_PER_MINUTE
    assert [figures["changes", state] for state in ("applied", "queued", "refused")] == [1, 1, 0]
    assert figures["redis_up",] == 1


def test_an_unconnected_portal_without_redis_is_ready_and_measured(db, settings):
    settings.PORTAL_METRICS_TOKEN = TOKEN
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"
    assert Client().get("/readyz").status_code == 200
    assert scrape()["redis_up",] == 0


def test_without_its_database_it_is_alive_but_not_ready(install):
    nobody, port = f"127.0.0.1:{free_port()}", free_port()
    urls = {"DATABASE_URL": f"postgres://{nobody}/portal", "REDIS_URL": f"redis://{nobody}"}
    install(**production(), **urls).start("web", "--port", port)
    probe = visitor(f"http://127.0.0.1:{port}")
    eventually(lambda: probe.get("/healthz").status_code == 200)
    answer = probe.get("/readyz")
    assert (answer.status_code, answer.text) == (503, "The database does not answer.\n")
