"""The checking function alone. Its resolver is a stand-in, and nothing here connects anywhere."""

import pytest

from finance_portal.webhooks.addresses import BadAddress, check


def knowing(*addresses):
    return lambda name: addresses


@pytest.mark.parametrize(
    "host",
    [
        "169.254.169.254",
        "169.254.0.1:8443",
        "169.254.169.254.",
        "user:word@169.254.169.254",
        "2852039166",
        "0xA9FEA9FE",
        "0xa9.0xfe.0xa9.0xfe",
        "025177524776",
        "0251.0376.43518",
        "169.16689662",
        "169.254.43518",
        "%31%36%39.254.169.254",
        "169。254。169。254",
        "[fe80::1]",
        "[FEBF:0:0:0:0:0:0:1]",
        "[fe80::1%25eth0]",
        "[::ffff:169.254.169.254]",
        "[::ffff:a9fe:a9fe]",
        "[::169.254.169.254]",
        "[::ffff:0:a9fe:a9fe]",
        "[64:ff9b::a9fe:a9fe]",
        "[2002:a9fe:a9fe::]",
        "[2001:0:4136:e378:8000:63bf:5601:5601]",
    ],
)
def test_link_local_is_refused_in_every_spelling(host):
    with pytest.raises(BadAddress, match="link-local"):
        check(f"https://{host}/hook", resolve=knowing())


@pytest.mark.parametrize("address", ["169.254.7.7", "fe80::1%eth0", "::ffff:169.254.7.7"])
def test_a_name_is_refused_if_any_of_its_addresses_is_link_local(address):
    with pytest.raises(BadAddress, match="link-local"):
        check("https://erp.example/hook", resolve=knowing("192.0.2.1", address))


@pytest.mark.parametrize(
    "url",
    [
        "",
        "erp.example/hook",
        "https://",
        "http://erp.example/hook",
        "http://169.254.169.254/",
        "https://0251.0376.0251.0376/",
        "https://１６９.254.169.254/",
        "ftp://127.0.0.1/",
        "https://erp.example:0/",
        "https://erp.example:65536/",
        "https://erp.example/a b",
        "https://erp.example/\x00",
        "https://xn--/",
        "https://erp.example/" + "x" * 2000,
    ],
)
def test_what_is_not_a_whole_secure_address_is_refused(url):
    with pytest.raises(BadAddress, match="whole address"):
        check(url, resolve=knowing("192.0.2.1"))


@pytest.mark.parametrize(
    ("url", "host"),
    [
        ("https://user:word@erp.example:8443/hook?key=1", "erp.example"),
        ("https://bücher.example/", "xn--bcher-kva.example"),
        ("https://169.254.169.254.example/", "169.254.169.254.example"),
        ("https://10.1.2.3/", "10.1.2.3"),
        ("https://169.255.0.1/", "169.255.0.1"),
        ("https://[2001:db8::a9fe:a9fe]/", "2001:db8::a9fe:a9fe"),
        ("http://localhost:8000/", "localhost"),
        ("http://[::1]/", "::1"),
    ],
)
@pytest.mark.parametrize("addresses", [(), ("10.0.0.5",)])
def test_others_pass_even_if_only_a_proxy_knows_the_name(url, host, addresses):
    assert check(url, resolve=knowing(*addresses)).host == host
