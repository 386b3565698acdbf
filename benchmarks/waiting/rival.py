"""Another writer: it writes 20 times a second, and prints when each wait began and ended.

Three times a second, as often as the call budget lets a refresh, it moves an account's spend.
"""

import random
import time
from decimal import Decimal
from itertools import count

import django

PAUSE_SECONDS = 0.05
WRITES_PER_REFRESH = 7


def main() -> None:
    django.setup()
    from balances.models import Balance
    from finance_portal.audit import log
    from finance_portal.core.db import writing
    from finance_portal.sync.mirror import Sight

    accounts = sorted(set(Balance.objects.values_list("account", flat=True)))
    choose = random.Random(1).choice
    for number in count():
        scope, rows = Balance.objects.filter(account=choose(accounts)), {}
        sight = Sight(scope)
        if number % WRITES_PER_REFRESH == 0:
            cent = Decimal("0.01")
            rows = {
                each.pk: {"spent": each.spent + cent, "remaining": each.remaining - cent}
                for each in scope.exclude(deposited=None)
            }
        began = time.time()
        with writing():
            ended = time.time()
            sight.store(rows)
            log.record("benchmark.written", actor=None)
        print(began, ended, flush=True)
        time.sleep(PAUSE_SECONDS)


if __name__ == "__main__":
    main()
