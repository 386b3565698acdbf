from finance_portal.sync.source import Source, read_from

from .clients import Caller, connect, is_configured, main_line

read_from(
    Source(
        is_configured=is_configured,
        budget=lambda: main_line().budget,
        connect=lambda while_waiting: connect(Caller.BACKGROUND, while_waiting=while_waiting),
    )
)
