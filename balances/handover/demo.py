from finance_portal.accounts.models import Account
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World
from finance_portal.users.models import Role, User

from . import customers


@step(order=21)
def number_customers(world: World) -> None:
    advertisers = Account.objects.exclude(type="supply").order_by("search_text")
    customers.set_numbers(
        actor=User.objects.filter(role=Role.APPROVER).earliest("pk"),
        numbers={account: f"C-{10010 + 10 * n}" for n, account in enumerate(advertisers)},
    )
