"""The Celery application. Tasks only hurry along work that is already in the database."""

import os
import sys
import warnings

from celery import Celery
from celery.exceptions import SecurityWarning
from celery.signals import setup_logging, worker_ready

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "finance_portal.settings")
# Celery would let another project's variable outrank REDIS_URL, even in the demo.
for name in ("BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND"):
    os.environ.pop(f"CELERY_{name}", None)
# Its warning about running as root is about pickled tasks. Ours are JSON, without arguments.
warnings.filterwarnings("ignore", category=SecurityWarning)
# With a receiver, Celery leaves logging and standard output as Django's settings have them.
setup_logging.connect(lambda **_: None, weak=False)
# It prints "Warm shutdown" straight to this stream, past the logs, and has no option against it.
worker_ready.connect(lambda **_: setattr(sys, "__stdout__", None), weak=False)

app = Celery("finance_portal")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
