"""What an admin and a second person do, through the pages."""

from finance_portal.controls import seconding
from finance_portal.controls.models import Amendment
from finance_portal.mail.models import Mail
from tests.users.steps import TWICE

USERS, LIMITS = "/admin/users/user/", "/admin/accounts/limit/"
RULES = "/admin/changes/approvalrule/"


def add_user(client, name, role, **more):
    data = {"username": name, "email": f"{name}@example.com", "role": role, **TWICE, **more}
    return client.post(f"{USERS}add/", data, follow=True)


def edit_user(client, user, **changes):
    values = {"username": user.username, "email": user.email, "role": user.role, "is_active": True}
    return client.post(f"{USERS}{user.pk}/change/", values | changes, follow=True)


def save_rule(client, rule=None, **changes):
    values = {"kind": "funds", "currency": "USD", "threshold": "100", "approvers": 1} | changes
    return client.post(f"{RULES}{rule.pk}/change/" if rule else f"{RULES}add/", values, follow=True)


def remove(client, path, record):
    return client.post(f"{path}{record.pk}/delete/", {"post": "yes"}, follow=True)


def latest():
    return Amendment.objects.latest("pk")


def decide(client, verb, amendment=None, **data):
    amendment = amendment or latest()
    data = {"seal": seconding.seal(amendment)} | data
    return client.post(f"/approvals/controls/{amendment.pk}/{verb}/", data, follow=True)


def told(subject):
    """The names of those who got a mail whose subject starts so."""
    addresses = Mail.objects.filter(subject__startswith=subject).values_list("to", flat=True)
    return sorted(address.partition("@")[0] for address in addresses)
