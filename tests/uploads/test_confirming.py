from functools import partial

import pytest

from finance_portal.audit.models import Entry
from finance_portal.changes import deciding
from finance_portal.changes.models import ApprovalRule, Batch
from finance_portal.core.errors import NotAllowed
from finance_portal.uploads import errors, services
from finance_portal.uploads.models import Upload
from tests.support.actions import approve, funds, in_parallel, limit, make, our_writes, work
from tests.uploads.files import FUNDS_HEADER, as_csv, as_xlsx, confirm, remarks, statuses, upload


@pytest.fixture
def rows(shop):
    return [FUNDS_HEADER, (shop.balance.id, "1,000.50"), (shop.second.id, "20")]


def test_nothing_is_sent_while_a_row_is_invalid(shop, operator, rows):
    found = upload(operator, *rows, ("1", "5"))

    with pytest.raises(errors.InvalidRows):
        confirm(found)

    assert not Batch.objects.exists()
    assert Entry.objects.get(action="upload.refused").note == "1 row is invalid."
    assert confirm(found, skip_invalid=True).changes.count() == 2


def test_removing_more_than_remains_must_be_accepted(shop, operator):
    found = upload(operator, FUNDS_HEADER, (shop.balance.id, "-800"))

    with pytest.raises(errors.WarningsNotAccepted):
        confirm(found)
    confirm(found, accept_warnings=True)
    work()

    assert shop.balance.deposited == 200


def test_confirming_in_parallel_makes_one_batch(world, operator, rows):
    pk = upload(operator, *rows).pk

    batches = in_parallel(*(partial(confirm, Upload.objects.get(pk=pk)) for _ in range(3)))
    work()

    assert batches == [Batch.objects.get()] * 3
    assert confirm(Upload.objects.get(pk=pk)) == batches[0]
    assert len(our_writes(world)) == 2


def test_of_two_uploads_of_the_same_rows_only_one_gets_through(operator, approver, rows):
    both = [upload(user, *rows) for user in (operator, approver)]

    outcomes = in_parallel(*(partial(confirm, each) for each in both))

    assert {type(each) for each in outcomes} == {Batch, errors.PreviewOutdated}


def test_a_row_that_became_valid_after_the_preview_is_not_sent_unseen(shop, operator, rows):
    found = upload(operator, *rows, (shop.second.id, "-600"))
    make(operator, funds(shop.second, "100"))

    with pytest.raises(errors.PreviewOutdated):
        confirm(found, skip_invalid=True)

    assert statuses(Upload.objects.get()) == ["ready"] * 3


def test_the_same_rows_in_another_form_are_held_back(shop, operator, approver, rows):
    confirm(upload(operator, *rows))
    by_name = [("Summer", "Alder Foods", "20,00"), ("Spring", "Alder Foods", "1.000,50")]

    for content in (
        as_xlsx(("amount", "balance_id"), (20, shop.second.id), (1000.5, shop.balance.id)),
        as_csv(("Balance", "Account", "Amount"), *by_name, delimiter=";", encoding="utf-16"),
    ):
        found = upload(approver, content=content)
        assert statuses(found) == ["repeat", "repeat"]
        assert remarks(found)[0].startswith("otto sent the same row on ")
        with pytest.raises(errors.RepeatedRows):
            confirm(found)

    assert confirm(upload(operator, *rows, repeats="again")).changes.count() == 2
    last = Entry.objects.filter(action="upload.confirmed").latest("number")
    assert last.note == "The repeat of 2 rows was confirmed."


def test_a_corrected_file_can_send_only_what_was_left_out(shop, operator, rows):
    confirm(upload(operator, *rows, (shop.second.id, "2O")), skip_invalid=True)
    corrected = [*rows, (shop.second.id, "20")]

    with pytest.raises(errors.RepeatedRows):
        confirm(upload(operator, *corrected))
    confirm(upload(operator, *corrected, repeats="skip"))
    work()

    assert shop.second.deposited == 540


def test_cancelled_rows_are_no_repeat(operator, rows):
    deciding.cancel(actor=operator, subject=confirm(upload(operator, *rows)))

    assert statuses(upload(operator, *rows)) == ["ready", "ready"]


def test_a_batch_is_approved_as_one(world, operator, approver, rows):
    ApprovalRule.objects.create(currency="USD", threshold=100)
    batch = confirm(upload(operator, *rows))
    work()
    assert our_writes(world) == []

    approve(approver, batch)
    work()

    assert len(our_writes(world)) == 2


def test_rights_are_checked_again_at_the_confirmation(shop, operator, approver, viewer, rows):
    found = upload(operator, *rows)
    with pytest.raises(NotAllowed):
        upload(viewer, *rows)
    with pytest.raises(NotAllowed):
        services.confirm(actor=approver, upload=found, seal=found.report.seal)

    limit(operator, shop.other_account)

    with pytest.raises(errors.PreviewOutdated):
        confirm(found, skip_invalid=True)


def test_only_unsent_uploads_are_discarded(operator, rows, clock):
    upload(operator, *rows)
    confirm(sent := upload(operator, *rows))
    clock(days=8)
    recent = upload(operator, *rows)

    services.discard_old()

    assert set(Upload.objects.all()) == {sent, recent}
