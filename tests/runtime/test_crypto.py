import pytest

from finance_portal.core.crypto import CannotDecrypt, decrypt, encrypt


def test_a_secret_outlives_a_new_django_key(settings):
    stored = encrypt("clé secrète")
    settings.SECRET_KEY = "another"
    assert "secr" not in stored
    assert decrypt(stored) == "clé secrète"


def test_another_key_names_the_setting(settings):
    stored = encrypt("secret")
    settings.PORTAL_ENCRYPTION_KEY = "another"
    with pytest.raises(CannotDecrypt, match="PORTAL_ENCRYPTION_KEY"):
        decrypt(stored)


@pytest.mark.parametrize("stored", ["", "plain", "é"])
def test_other_text_is_refused(stored):
    with pytest.raises(CannotDecrypt):
        decrypt(stored)
