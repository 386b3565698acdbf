"""A company's CA, proxy and mail server. Each is a loopback server that the test starts."""

import os
import socket
import sys

import httpx
import pytest

from finance_portal.connection import mail_check
from finance_portal.criteo import network
from tests.connection import servers
from tests.connection.doctoring import doctor

FAR = f"https://{servers.BEHIND_THE_PROXY}"


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch):
    for name in list(os.environ):
        if name.lower().endswith("_proxy") or name.startswith("SSL_CERT_"):
            monkeypatch.delenv(name)
    monkeypatch.setattr("django.core.mail.backends.smtp.DNS_NAME.get_fqdn", lambda: "portal")


@pytest.fixture
def company(tmp_path):
    return servers.self_signed(tmp_path)


def outcome(url):
    try:
        with network.client_for(url) as client:
            return client.get(url).status_code
    except httpx.HTTPError as error:
        return network.obstacle(error)


def test_a_companys_ca_is_named_and_can_be_trusted(company, sandbox, settings, monkeypatch):
    file, context = company
    with servers.serving(servers.https(context)) as port:
        settings.CRITEO_BASE_URL = f"https://127.0.0.1:{port}"
        said, failed = doctor()
        assert failed == ["Credentials"]
        assert "authority that this machine does not trust" in said
        assert "firewall" not in said

        monkeypatch.setenv("SSL_CERT_FILE", str(file))
        assert outcome(settings.CRITEO_BASE_URL) == 204
        assert "for another name" in outcome(f"https://localhost:{port}")
        monkeypatch.setenv("SSL_CERT_FILE", str(file.with_name("missing.pem")))
        assert "SSL_CERT_FILE is not" in outcome(settings.CRITEO_BASE_URL)


def test_calls_go_through_the_proxy(company, monkeypatch):
    file, context = company
    monkeypatch.setenv("SSL_CERT_FILE", str(file))
    with servers.serving(servers.proxy(200, servers.https(context))) as port:
        monkeypatch.setenv("HTTPS_PROXY", f"127.0.0.1:{port}")
        monkeypatch.setenv("ALL_PROXY", f"socks5://127.0.0.1:{port}")
        assert outcome(FAR) == 204


@pytest.mark.parametrize(
    ("scheme", "status", "cause"),
    [
        ("http", 407, "The proxy wants a user and password"),
        ("http", 403, "The proxy would not connect to it (HTTP 403)"),
        ("socks5", 200, "The proxy is a SOCKS proxy"),
        ("socks4", 200, "not the address of a proxy that the portal can use"),
    ],
)
def test_doctor_names_the_proxy(sandbox, settings, monkeypatch, scheme, status, cause):
    monkeypatch.setitem(sys.modules, "socksio", None)
    settings.CRITEO_BASE_URL = FAR
    with servers.serving(servers.proxy(status)) as port:
        monkeypatch.setenv("HTTPS_PROXY", f"{scheme}://ada:hush-hush@127.0.0.1:{port}")
        said, failed = doctor()
    assert failed == ["Credentials"]
    assert cause in said
    assert "hush-hush" not in said


@pytest.mark.parametrize(
    ("host", "direct", "proxied"),
    [
        (
            "api.criteo.test",
            ["CRITEO.test", "a, .criteo.test", "*.criteo.test", "a,*", "https://api.criteo.test/"],
            ["", "teo.test", "http://api.criteo.test", "api.criteo.test:8443", ".", "10.0.0.0/8"],
        ),
        ("api.criteo.test", ["api.criteo.test:443", "a criteo.test"], ["api.criteo"]),
        ("192.0.2.7:8443", ["192.0.2.7", "192.0.2.7:8443", "::1,192.0.2.0/24"], ["192.0.2.8"]),
    ],
)
def test_no_proxy_in_its_usual_forms(monkeypatch, host, direct, proxied):
    """Only the choice of route. Nothing is called."""
    monkeypatch.setenv("HTTPS_PROXY", "http://127.0.0.1:3128")

    def is_direct(no_proxy):
        monkeypatch.setenv("NO_PROXY", no_proxy)
        return not network._proxy_address(f"https://{host}")

    assert list(filter(is_direct, direct + proxied)) == direct


def test_the_sandbox_needs_neither_proxy_nor_certificates(sandbox, monkeypatch, tmp_path):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "missing.pem"))
    monkeypatch.setenv("ALL_PROXY", "socks4://127.0.0.1:1080")
    assert outcome(f"{sandbox.url}/_sandbox/health") == 200


def test_a_proxy_that_is_down(monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("HTTPS_PROXY", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        assert "No connection was made through the proxy" in outcome(FAR)


@pytest.mark.parametrize(
    ("use", "server", "trusted", "verdict", "said"),
    [
        ("", {}, True, "note", "gets the password unencrypted"),
        ("TLS", {}, True, "ok", "Nothing was sent"),
        ("SSL", {"tls_at_once": True}, True, "ok", "Nothing was sent"),
        ("TLS", {"sign_in": 535}, True, "failed", "did not accept the user and password"),
        ("TLS", {}, False, "failed", "certificate that is not trusted"),
        ("SSL", {}, True, "failed", "smtps:// and smtp+tls:// begin in plain text"),
        ("TLS", {"tls_at_once": True}, True, "failed", "smtp+ssl:// is TLS from the first byte"),
    ],
)
def test_doctor_signs_in_to_the_mail_server(
    company, settings, monkeypatch, use, server, trusted, verdict, said
):
    file, context = company
    if trusted:
        monkeypatch.setenv("SSL_CERT_FILE", str(file))
    settings.PORTAL_SENDS_MAIL = True
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "ada", "hush-hush"
    settings.EMAIL_USE_TLS, settings.EMAIL_USE_SSL = use == "TLS", use == "SSL"
    if use == "TLS" and server.get("tls_at_once"):
        settings.EMAIL_TIMEOUT = 0.2  # Each side waits for the other.
    with servers.serving(servers.smtp(context, **server)) as port:
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
        finding = mail_check.check()
    assert finding.verdict == verdict
    assert said in f"{finding.detail} {finding.advice}"


def test_a_sender_that_is_no_address_fails_doctor(sandbox, settings):
    settings.PORTAL_SENDS_MAIL, settings.DEFAULT_FROM_EMAIL = True, "Finance, Inc <a@example.com>"
    assert "Mail" in doctor()[1]
