"""Run a sandbox until SIGTERM or SIGINT."""

import argparse
import signal
import sys
import threading
from functools import partial
from pathlib import Path

from .persistence import load_world, save_world
from .sample import DEFAULT_ACCOUNTS, sample_world
from .server import SandboxServer


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m finance_portal.sandbox", description=__doc__)
    parser.add_argument("--port", type=int, default=0, help="on loopback (default: any free one)")
    parser.add_argument("--state", type=Path, help="a file to continue from and keep writes in")
    parser.add_argument("--accounts", type=int, default=DEFAULT_ACCOUNTS, help="in a new world")
    parser.add_argument("--seed", type=int, default=1, help="of a new world")
    parser.add_argument("--awkward", action="store_true", help="turn on every awkward option")
    args = parser.parse_args()

    stopping = threading.Event()
    for signal_number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(signal_number, lambda *_: stopping.set())
    try:
        server = _start(args.port, args.state, accounts=args.accounts, seed=args.seed)
    except (OSError, OverflowError, ValueError) as error:
        sys.exit(f"The sandbox cannot start on port {args.port}: {error}")
    if args.awkward:
        server.options.make_awkward()
    with server:
        print(f"Sandbox at {server.url}", flush=True)  # noqa: T201
        stopping.wait()
    server.world.lock.acquire()  # Lets a write in flight reach the disk, and no other begin.


def _start(port: int, state: Path | None, *, accounts: int, seed: int) -> SandboxServer:
    if state and state.exists():
        world = load_world(state)
    else:
        world = sample_world(accounts=accounts, seed=seed)
        if state:
            save_world(world, state)
    on_write = partial(save_world, path=state) if state else None
    return SandboxServer(world, port=port, on_write=on_write).start()


if __name__ == "__main__":
    main()
