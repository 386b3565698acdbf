from finance_portal.mail.models import Mail
from finance_portal.mail.services import deliver_due, post
from tests.support.outages import unused_port


def test_text_cannot_become_a_header(operator, mailoutbox):
    post(to=[operator], subject="Spring\r\nBcc: x@example.com", body="<b>Hi</b>", path="/changes/")
    deliver_due()
    deliver_due()

    (mail,) = mailoutbox
    assert (mail.subject, mail.recipients()) == ("Spring Bcc: x@example.com", [operator.email])
    assert mail.body == "<b>Hi</b>\n\nhttp://127.0.0.1:8000/changes/\n"


def test_mail_that_fails_is_tried_again_later(operator, mailoutbox, settings, clock):
    working = settings.EMAIL_BACKEND
    settings.EMAIL_BACKEND, settings.EMAIL_HOST = (
        "django.core.mail.backends.smtp.EmailBackend",
        "127.0.0.1",
    )
    settings.EMAIL_PORT = unused_port()
    post(to=[operator], subject="Hello", body="")
    deliver_due()
    assert "refused" in Mail.objects.get().error

    settings.EMAIL_BACKEND = working
    clock(minutes=2)
    deliver_due()

    assert len(mailoutbox) == 1
