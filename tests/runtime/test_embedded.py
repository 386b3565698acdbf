import socket

from tests.runtime.installs import eventually


def test_a_killed_command_takes_its_redis_along(install):
    portal = install()
    hold = (
        "import time; from finance_portal.runtime.embedded import embedded_redis, settings\n"
        "with embedded_redis():\n"
        "    print('At', settings.PORTAL_REDIS_SOCKET, flush=True); time.sleep(120)"
    )
    command = portal.start("shell", "--no-imports", "--command", hold)
    path = command.says(r"At (\S+)")[1]

    def answers():
        with socket.socket(socket.AF_UNIX) as probe:
            return probe.connect_ex(path) == 0

    assert answers()
    command.process.kill()
    eventually(lambda: not answers())
