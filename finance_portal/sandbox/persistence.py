"""A world as one JSON file."""

import os
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from .records import Account, Balance, Campaign, LedgerEntry
from .world import World


class _Snapshot(BaseModel):
    format: Literal[1]
    accounts: list[Account]
    balances: list[Balance]
    campaigns: list[Campaign]
    ledger: list[LedgerEntry]


def save_world(world: World, path: str | os.PathLike[str]) -> None:
    """Replace the file in one step, so that a crash leaves the old state or the new."""
    path = Path(path)
    draft = path.with_name(f"{path.name}.{os.getpid()}.tmp")
    path.parent.mkdir(parents=True, exist_ok=True)
    # The lock covers the rename too, or an older snapshot could land on a newer one.
    with world.lock:
        snapshot = _Snapshot.model_construct(
            format=1,
            accounts=list(world.accounts.values()),
            balances=list(world.balances.values()),
            campaigns=list(world.campaigns.values()),
            ledger=world.ledger,
        )
        try:
            with draft.open("wb") as file:
                file.write(snapshot.model_dump_json().encode())
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        _sync_folder(path.parent)


def load_world(path: str | os.PathLike[str]) -> World:
    try:
        snapshot = _Snapshot.model_validate_json(Path(path).read_bytes())
    except ValidationError as error:
        raise ValueError(f"{path} does not hold the state of a sandbox.") from error
    world = World()
    for records in (snapshot.accounts, snapshot.balances, snapshot.campaigns):
        for record in records:
            world.insert(record)
    world.ledger.extend(snapshot.ledger)
    return world


def _sync_folder(folder: Path) -> None:
    """Make a rename survive a power cut. Only POSIX can open a folder for that."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
