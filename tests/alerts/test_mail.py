from balances.alerts import mailing, snoozing
from balances.alerts.models import Alert
from tests.alerts.rounds import look, mail_to, watch
from tests.support.actions import limit


def test_alerts_of_one_round_share_a_mail_that_honours_limits(
    quiet, world, viewer, operator, approver
):
    limit(viewer, quiet.other_account)
    for user, delivery in ((viewer, "at_once"), (operator, "at_once"), (approver, "never")):
        mailing.choose(actor=user, changes="never", others=delivery)
    world.spend(quiet.second.id, 460)
    world.spend(quiet.other_balance.id, 89000)
    look()
    watch()
    assert [mail.subject for mail in mail_to(operator)] == ["2 new alerts"]
    (mail,) = mail_to(viewer)
    assert mail.subject == "Low funds: Matcha launch"
    assert "Summer" not in mail.body
    assert mail_to(approver) == []


def test_the_digest_comes_once_with_what_is_new_and_still_open(
    quiet, world, viewer, operator, clock
):
    world.spend(quiet.second.id, 460)
    world.spend(quiet.other_balance.id, 89000)
    look()
    snoozing.snooze(actor=operator, ids=[Alert.objects.get(subject="Matcha launch").pk], days=7)
    mailing.send_digests()
    assert mail_to(operator) == []
    for _ in range(2):
        clock(days=1)
        mailing.send_digests()
        mailing.send_digests()
    assert [mail.subject for mail in mail_to(operator)] == ["Daily digest: Low funds: Summer"]
    assert mail_to(viewer) == []
