"""A command that cannot work says why, in one sentence."""

import pytest

from tests.runtime.installs import free_port, production


@pytest.mark.parametrize("command", ["migrate", "changepassword ada", "serve --port 0", "sync"])
def test_the_database_is_down(install, command):
    portal = install(DATABASE_URL=f"postgres://ada:hush-hush@127.0.0.1:{free_port()}/portal")
    sentence = portal.fails(*command.split())
    assert "The database failed" in sentence
    assert "hush" not in sentence


@pytest.mark.parametrize("command", ["changepassword ada", "worker"])
def test_the_database_is_not_migrated(install, command):
    assert "Run: finance-portal migrate" in install().fails(*command.split())


def test_a_lone_web_server_needs_a_shared_redis(install):
    assert "Set REDIS_URL" in install().fails("web", "--port", 0)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CRITEO_BASE_URL", "https://"),
        ("CRITEO_GRANT", "password"),
        ("DATABASE_URL", "postgres://ada:hush@127.0.0.1:port/portal"),
        ("EMAIL_URL", "ada:hush@mail"),
        ("PORTAL_PRODUCTION", "ture"),
        ("PORTAL_PROXY_COUNT", "-1"),
        ("REDIS_URL", "redis://[hush"),
    ],
)
def test_a_bad_setting_is_named(install, name, value):
    sentence = install().fails("migrate", **{name: value})
    assert name in sentence
    assert "hush" not in sentence


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PORTAL_ALLOWED_HOSTS", ""),
        ("PORTAL_ALLOWED_HOSTS", ","),
        ("PORTAL_AUDIT_KEY", ""),
        ("PORTAL_ENCRYPTION_KEY", ""),
        ("PORTAL_SECRET_KEY", ""),
        ("PORTAL_SECRET_KEY", "short"),
    ],
)
def test_production_has_no_default_for(install, name, value):
    assert name in install(**production() | {name: value}).fails("web")


def test_production_passes_djangos_deployment_checks(install):
    said = install(**production()).run("check", "--deploy", "--fail-level", "WARNING")
    assert "no issues (0 silenced)" in said
