import time
from contextlib import closing
from datetime import UTC, datetime

import pytest
import time_machine

from finance_portal.webhooks.posting import Line, wait_asked
from tests.connection.servers import self_signed, serving


def post(receiver, seconds=60):
    with closing(Line(receiver.url, seconds=seconds)) as line:
        return line.post(b"{}", {})


def without_end(start, piece, *, gap):
    def answer(handler, got):
        handler.wfile.write(start)
        while not handler.server.over.wait(gap):
            handler.wfile.write(piece)

    return answer


@pytest.mark.parametrize(
    ("start", "piece"),
    [(b"", b""), (b"HTTP/1.1 200 OK\r\nX: ", b"x"), (b"", b"HTTP/1.1 102 Processing\r\n\r\n")],
    ids=["silence", "a dripping header", "interim replies"],
)
def test_the_deadline_is_for_the_whole_post(receiver, start, piece):
    receiver.answer = without_end(start, piece, gap=0.02)

    assert post(receiver, seconds=0.3).error == "It did not answer in time."


def test_the_deadline_holds_on_a_connection_that_is_used_again(receiver):
    with closing(Line(receiver.url, seconds=1)) as line:
        line.post(b"{}", {})
        receiver.answer = without_end(b"HTTP/1.1 200 OK\r\nX: ", b"x", gap=0.02)

        assert line.post(b"{}", {}).error == "It did not answer in time."


def test_the_deadline_holds_over_tls(tmp_path, monkeypatch):
    certificate, context = self_signed(tmp_path)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))

    def drip(line):
        with context.wrap_socket(line, server_side=True) as secured:
            secured.sendall(b"HTTP/1.1 200 OK\r\nX: ")
            while secured.send(b"x"):
                time.sleep(0.02)

    with serving(drip) as port, closing(Line(f"https://127.0.0.1:{port}/", seconds=0.5)) as line:
        assert line.post(b"{}", {}).error == "It did not answer in time."


def test_an_endless_reply_is_not_read(receiver):
    receiver.answer = without_end(b"HTTP/1.1 200 OK\r\n\r\n", b"x" * 4096, gap=0)

    answer = post(receiver, seconds=3600)

    assert (answer.status, answer.error) == (200, "")


def test_a_redirect_is_not_followed(receiver):
    receiver.says(307, Location="/elsewhere")

    assert "redirect" in post(receiver).error
    assert len(receiver.got) == 1


def test_a_redirect_to_no_address_is_a_failure_too(receiver):
    receiver.says(302, Location="http://[")

    assert post(receiver).error


def test_what_is_not_http_is_a_failure(receiver):
    receiver.answer = lambda handler, got: handler.wfile.write(b"\xff\x00 hello\r\n\r\n")

    assert post(receiver).error == "It could not be reached."


@pytest.mark.parametrize(
    ("header", "seconds"),
    [
        ("120", 120),
        ("Fri, 01 Jan 2027 12:05:00 GMT", 300),
        ("Fri, 01 Jan 2027 11:00:00 GMT", 0),
        ("9" * 5000, 4 * 3600),
        ("Fri, 01 Jan 99999999999 12:05:00 GMT", 0),
        *((odd, 0) for odd in ("", "-5", "nan", "soon")),
    ],
    ids=lambda value: str(value)[:30],
)
def test_retry_after_is_seconds_or_a_date_and_at_most_four_hours(header, seconds):
    with time_machine.travel(datetime(2027, 1, 1, 12, tzinfo=UTC), tick=False):
        assert wait_asked(header).total_seconds() == seconds
