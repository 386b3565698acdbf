import os

from django.core.wsgi import get_wsgi_application

from finance_portal.runtime import heartbeats

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "finance_portal.settings")

application = get_wsgi_application()
heartbeats.start_listening()
