"""Copies of a sandbox together with its mirror, which cost far less than a refresh."""

import copy
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.utils import timezone

from finance_portal.connection import clients

from .database import filled_tables, put_rows, read_rows

# The times in a copy do not move, so it must be young enough to pass for new.
KEPT_FOR = timedelta(seconds=30)
# A test may have made its users already.
APART = {"users_user"}


@dataclass
class Scene:
    at: datetime
    rows: dict
    requests: list
    world: dict
    built: object


_scenes = {}


def set_up(sandbox, build):
    """What `build(world)` returns, and leaves in the sandbox and the database."""
    world = sandbox.world
    if world.accounts or filled_tables() - APART:
        return build(world)
    set_to = repr((sandbox.options, sandbox.applications, _settings()))
    circumstances = (build, set_to, timezone.now().date())
    scene = _scenes.get(circumstances)
    if scene and timedelta(0) <= timezone.now() - scene.at < KEPT_FOR:
        state, built = copy.deepcopy((scene.world, scene.built))
        vars(world).update(state)
        put_rows(scene.rows)
        sandbox.requests[:] = scene.requests
        clients.main_line().tokens.get()
    else:
        built = build(world)
        state = {name: value for name, value in vars(world).items() if name != "lock"}
        rows = read_rows(filled_tables() - APART)
        copies = copy.deepcopy((state, built))
        _scenes[circumstances] = Scene(timezone.now(), rows, list(sandbox.requests), *copies)
    return built


def forget():
    """For a test that sets PostgreSQL's sequences back, below the IDs in a copy."""
    _scenes.clear()


def _settings():
    names = (name for name in dir(settings) if name.startswith(("CRITEO_", "PORTAL_")))
    return {name: getattr(settings, name) for name in names}
