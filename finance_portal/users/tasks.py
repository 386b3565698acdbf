from django.contrib.sessions.backends.db import SessionStore

from finance_portal.core.background import every


# Often enough to come round between restarts, since beat keeps no memory of its last turn.
@every(900, name="users.clear_sessions")
def clear_sessions() -> None:
    SessionStore.clear_expired()
