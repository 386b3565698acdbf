from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.search import Hit, searches
from finance_portal.users.models import User

from . import selectors
from .filters import AccountFilter

add_link(Link("Accounts", "accounts:list", order=10))


@searches("Accounts", "accounts:list", order=10)
def search_accounts(user: User, text: str, most: int) -> list[Hit]:
    found = AccountFilter.matches(selectors.accounts(user).only("name", "currency"), text)[:most]
    return [
        Hit(each.name, f"{each.currency} · {each.pk}", each.get_absolute_url()) for each in found
    ]
