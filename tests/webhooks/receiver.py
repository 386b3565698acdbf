"""An endpoint on loopback, and what an admin does to have it told."""

import json
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

from finance_portal.core.db import writing
from finance_portal.webhooks import outbox, services
from finance_portal.webhooks.models import Delivery

PASSWORD = "T0K3N-in-the-address"
KIND = outbox.kinds["month.closed"]


class Got(NamedTuple):
    headers: dict
    body: bytes

    @property
    def id(self):
        return self.headers["webhook-id"]

    @property
    def json(self):
        return json.loads(self.body)


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        got = Got({name.lower(): value for name, value in self.headers.items()}, body)
        self.server.got.append(got)
        self.server.called.set()
        with suppress(OSError):
            self.server.answer(self, got)

    def reply(self, status, **headers):
        self.send_response(status)
        for name, value in ({"Content_Length": "0"} | headers).items():
            self.send_header(name.replace("_", "-"), value)
        self.end_headers()

    def log_message(self, *args):
        pass


class Receiver(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/{PASSWORD}"
        self.got, self.called, self.over = [], threading.Event(), threading.Event()
        self.says(204)

    def says(self, status, **headers):
        self.answer = lambda handler, got: handler.reply(status, **headers)

    def handle_error(self, request, client_address):
        pass


@contextmanager
def receiving():
    with Receiver() as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.over.set()
        server.shutdown()


def subscribe(admin, receiver, *types, name="Ledger"):
    """Returns the endpoint and its secret. Without types, it gets them all."""
    return services.add(actor=admin, name=name, url=receiver.url, types=types or list(outbox.kinds))


def happen(*subjects):
    with writing():
        outbox.record(KIND, [outbox.Event(each, {"name": each}) for each in subjects or ["May"]])


def told(type):
    """The data of each event of this type, in the order of their timestamps."""
    bodies = map(json.loads, Delivery.objects.filter(type=type).values_list("body", flat=True))
    return [each["data"] for each in sorted(bodies, key=lambda each: each["timestamp"])]
