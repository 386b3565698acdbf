"""The simulator on a loopback port."""

import threading
from collections.abc import Callable
from typing import Self

from . import consent, control
from .simulator import Simulator
from .transport import HOST, Listener
from .wire import Reply, Request
from .world import World

_STOP_POLL_SECONDS = 0.02


class SandboxServer(Simulator):
    """Serves between `start()` and `stop()`. Started again, it takes the same port."""

    def __init__(
        self, world: World, *, port: int = 0, on_write: Callable[[World], None] | None = None
    ) -> None:
        super().__init__(world, on_write=on_write)
        self.port = port
        self._listener: Listener | None = None

    @property
    def url(self) -> str:
        if not self.port:
            raise RuntimeError("The sandbox has no port until it is started.")
        return f"http://{HOST}:{self.port}"

    def start(self) -> Self:
        if self._listener is None:
            listener = self._listener = Listener(self.port, self._answer)
            self.port = listener.server_address[1]
            threading.Thread(
                target=listener.serve_forever,
                args=[_STOP_POLL_SECONDS],
                name="sandbox",
                daemon=True,
            ).start()
        return self

    def stop(self) -> None:
        if self._listener is not None:
            self._listener.close()
            self._listener = None

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *exc_info: object) -> None:
        self.stop()

    def _answer(self, request: Request) -> Reply | None:
        if request.path.startswith(control.PREFIX):
            return control.respond(self, request)
        if request.path == consent.PATH:
            https_only = self.options.https_redirects_only
            return consent.respond(self.authority, request, https_only=https_only)
        if (request.method, request.path) == ("POST", "/oauth2/token"):
            return self.answer_token(request)
        return self.answer_api(request)
