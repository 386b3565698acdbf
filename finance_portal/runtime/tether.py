"""Runs a command and sends it SIGTERM when standard input closes.

The supervisor holds the other end, so even if it is killed outright, no child outlives it.
"""

import os
import subprocess
import sys
import threading


def main() -> int:
    child = subprocess.Popen(sys.argv[1:], stdin=subprocess.DEVNULL)

    def stop_with_the_supervisor() -> None:
        os.read(0, 1)
        child.terminate()

    threading.Thread(target=stop_with_the_supervisor, daemon=True).start()
    return child.wait()


if __name__ == "__main__":
    sys.exit(main())
