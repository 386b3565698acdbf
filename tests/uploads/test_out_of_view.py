import pytest

from finance_portal.audit.models import Entry
from finance_portal.uploads import services
from finance_portal.uploads.answers import Answers
from finance_portal.uploads.errors import ColumnsInDoubt, PreviewOutdated, RowsOutOfView
from tests.sheets.workbooks import Struck, Tab, every_workbook, xlsx
from tests.uploads.files import FUNDS_HEADER, confirm, statuses, upload


@every_workbook
def test_the_user_chooses_what_becomes_of_rows_out_of_view(shop, operator, save):
    id_ = shop.second.id
    rows = [FUNDS_HEADER, (id_, 1), (id_, 20), (id_, None), (Struck(id_), 300), (id_, "?")]
    content = save(Tab(rows, hidden_rows=(3, 4, 6)))
    with pytest.raises(RowsOutOfView, match=r"filters out rows 3, 6\. .* strikes through row 5\."):
        confirm(upload(operator, content=content), skip_invalid=True, accept_warnings=True)

    found = upload(operator, content=content, hidden_rows="send", struck_rows="skip")
    assert statuses(found) == ["ready", "ready", "blank", "out_of_view", "invalid"]

    found = upload(operator, content=content, hidden_rows="skip", struck_rows="send")
    assert [change.amount for change in confirm(found).changes.order_by("pk")] == [1, 300]
    audited = Entry.objects.get(action="upload.confirmed").after
    assert (audited["Hidden rows"], audited["Struck rows"]) == ("Skip rows 3, 6", "Send row 5")


def test_a_confirmation_is_of_the_choice_that_was_shown(shop, operator):
    rows = [FUNDS_HEADER, (shop.second.id, 1), (shop.second.id, 20)]
    found = upload(operator, content=xlsx(Tab(rows, hidden_rows=(3,))), hidden_rows="skip")
    seal = found.report.seal
    options = {"number_format": "", "date_order": "", "repeats": "hold"}

    services.check_again(actor=operator, upload=found, hidden_rows="send", **options)

    with pytest.raises(PreviewOutdated):
        services.confirm(actor=operator, upload=found, seal=seal)


def test_hidden_rows_that_change_nothing_hold_nothing_up(shop, operator):
    rows = [("Account", "Managed-service rate"), ("Alder Foods", "15%"), ("Zelkova Tea", "9%")]

    found = upload(operator, content=xlsx(Tab(rows, hidden_rows=(2,))), kind="fees")

    assert confirm(found).changes.get().account_id == shop.other_account.id


@every_workbook
def test_a_column_out_of_view_is_read_only_if_the_user_says_so(shop, operator, save):
    rows = [(*FUNDS_HEADER, "Action", "Owner", "Date"), (shop.second.id, 5, "Remove", "Ada")]
    content = save(Tab(rows, hidden_columns=(3, 4, 5)))
    with pytest.raises(ColumnsInDoubt, match=r"^Column “Action” is hidden, [^.]*\.$"):
        upload(operator, content=content)
    for answer, amount in (("direction", -5), ("ignore", 5)):
        report = upload(operator, content=content, answers=Answers(columns={"C": answer})).report
        assert report.entries[0].amount == amount
        assert report.matching[0].startswith("Hidden column “Action” is ")

    struck = [(*FUNDS_HEADER, Struck("Memo")), (shop.second.id, 5, Struck("Old"))]
    with pytest.raises(ColumnsInDoubt, match="“Memo” is struck through"):
        upload(operator, content=save(Tab(struck)))
