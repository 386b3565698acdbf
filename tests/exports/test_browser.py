from playwright.sync_api import expect

from finance_portal.exports import making
from tests.support.actions import in_parallel
from tests.support.browser import serious_findings
from tests.uploads.files import records

from .large import all_is_large  # noqa: F401


def test_a_large_export_arrives_while_its_user_waits(shop, viewer, browse, all_is_large):  # noqa: F811
    page = browse(viewer, "/balances/?currency=USD")
    page.get_by_role("link", name="CSV").click()
    expect(page.get_by_role("row", name="Balances as CSV")).to_contain_text("Waiting")
    assert serious_findings(page) == []

    with page.expect_download() as arrival:
        in_parallel(making.make_due)

    assert len(records(arrival.value.path().read_bytes())) == 5
    expect(page.get_by_role("link", name="Balances as CSV")).to_be_visible()
    assert serious_findings(page) == []
    page.get_by_role("button", name="Remove").click()
    expect(page.get_by_text("Nothing is waiting for you")).to_be_visible()
