from finance_portal.accounts.models import Child
from finance_portal.connection.diagnosis import diagnose
from finance_portal.sandbox import Fault
from tests.support.actions import limit, refresh


def test_the_parent_and_the_children_without_consent(shop, world, viewer, operator, signed_in):
    shy = world.add_account(name="Shy Bakery", parent_id=shop.retailer.id, consented=False)
    refresh()
    client = signed_in(viewer)
    assert "Harbour Stores" in client.get(f"/accounts/{shop.account.id}/").text
    assert "Shy Bakery" in client.get("/accounts/").text.partition("Accounts without consent")[2]
    assert "1 of 3 without consent." in [finding.detail for finding in diagnose()]

    limit(operator, shop.account)
    assert "Shy Bakery" not in signed_in(operator).get("/accounts/").text
    assert "Harbour Stores" not in signed_in(operator).get(f"/accounts/{shop.account.id}/").text

    shy.consented = True
    refresh()
    assert "Accounts without consent" not in client.get("/accounts/").text


def test_a_forbidden_list_is_no_failure_and_forgets_nothing(shop, sandbox):
    sandbox.faults.add("child_accounts", Fault.FORBIDDEN)
    refresh(complete=True)
    assert Child.objects.count() == 2
