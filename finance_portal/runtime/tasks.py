from typing import Any

from celery.signals import after_task_publish

from finance_portal.core.background import every

from . import heartbeats


@every(heartbeats.EVERY_SECONDS, name="runtime.heartbeat")
def heartbeat() -> None:
    heartbeats.beat(heartbeats.Process.WORKER)


@after_task_publish.connect
def _published(sender: str, **_: Any) -> None:
    # Only the scheduler publishes this task.
    if sender == heartbeat.name:
        heartbeats.beat(heartbeats.Process.SCHEDULER)
