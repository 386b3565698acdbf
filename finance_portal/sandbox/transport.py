"""HTTP/1.1 on threads, with the two things frameworks hide: hanging, and dropping the line."""

import logging
import socket
import socketserver
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any
from urllib.parse import parse_qs

from . import problems
from .wire import Reply, Request

HOST = "127.0.0.1"
_LARGEST_BODY = 1 << 20

logger = logging.getLogger(__name__)


# Not `http.server.HTTPServer`, which looks up the host's name on binding and may stall there.
class Listener(socketserver.ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 128

    def __init__(self, port: int, answer: Callable[[Request], Reply | None]) -> None:
        self.answer = answer
        self._connections: set[socket.socket] = set()
        self._lock = threading.Lock()
        super().__init__((HOST, port), _Handler)

    def close(self) -> None:
        """Stop listening and cut the open connections, which would otherwise go on serving."""
        self.shutdown()
        self.server_close()
        with self._lock:
            for connection in self._connections:
                with suppress(OSError):
                    connection.shutdown(socket.SHUT_RDWR)

    def process_request(self, request: Any, client_address: Any) -> None:
        with self._lock:
            self._connections.add(request)
        super().process_request(request, client_address)

    def shutdown_request(self, request: Any) -> None:
        with self._lock:
            self._connections.discard(request)
        super().shutdown_request(request)

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # Clients are killed on purpose.
            logger.exception("The sandbox lost a connection")


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Listener

    def _serve(self) -> None:
        length = self.headers.get("content-length", "0")
        if "transfer-encoding" in self.headers or not length.isdecimal():
            return self._refuse(HTTPStatus.LENGTH_REQUIRED)
        if int(length) > _LARGEST_BODY:
            return self._refuse(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        content = self.rfile.read(int(length))
        # A client that died in mid-request has asked for nothing.
        reply = self._answer(content) if len(content) == int(length) else None
        if reply is None:
            self.close_connection = True
            return None
        return self._send(reply)

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = _serve

    def _answer(self, content: bytes) -> Reply | None:
        path, _, query = self.path.partition("?")
        request = Request(
            method=self.command,
            origin=f"http://{HOST}:{self.server.server_address[1]}",
            path=path,
            query=parse_qs(query, keep_blank_values=True),
            headers={name.lower(): value for name, value in self.headers.items()},
            content=content,
            hang=self._hang,
        )
        try:
            return self.server.answer(request)
        except Exception:
            logger.exception("The sandbox failed on %s %s", self.command, path)
            return problems.server_error().reply()

    def _hang(self, seconds: float) -> None:
        # A client that waits for its reply sends nothing, so the read ends when it hangs up.
        self.connection.settimeout(seconds)
        with suppress(OSError):
            self.connection.recv(1)

    def _refuse(self, status: HTTPStatus) -> None:
        self.close_connection = True  # The unread body would be taken for the next request.
        self._send(problems.BareRefusal(status).reply())

    def _send(self, reply: Reply) -> None:
        content, status = reply.content(), HTTPStatus(reply.status)
        headers = {"x-sandbox": "1", "date": self.date_time_string()} | reply.headers
        if content:
            charset = "" if isinstance(reply.body, bytes) else "; charset=utf-8"
            headers["content-type"] = reply.content_type + charset
        if status is not HTTPStatus.NO_CONTENT:
            headers["content-length"] = str(len(content))
        head = f"HTTP/1.1 {status.value} {status.phrase}\r\n"
        head += "".join(f"{name}: {value}\r\n" for name, value in headers.items())
        self.wfile.write(head.encode("latin-1") + b"\r\n" + content)

    def log_message(self, format: str, *args: Any) -> None:
        logger.debug(format, *args)
