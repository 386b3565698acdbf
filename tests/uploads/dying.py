"""A worker that gets SIGKILL once it has inserted so many tables' rows, or has committed."""

import os
import signal
import sys
from itertools import count

import django


def main(moment):
    django.setup()
    from finance_portal.core import ahead, background, rows
    from finance_portal.uploads import confirmations

    def die():
        os.kill(os.getpid(), signal.SIGKILL)

    real, number = rows.Columns.insert, count(1)

    def insert(columns, values):
        real(columns, values)
        if str(next(number)) == moment:
            die()

    ahead.FEW, rows.Columns.insert, background.redis_answers = 0, insert, die
    confirmations.record_due()


if __name__ == "__main__":
    main(sys.argv[1])
