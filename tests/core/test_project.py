from django.core.management import call_command


def test_djangos_checks_pass():
    call_command("check", "--fail-level", "WARNING")


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--check", "--dry-run")

    assert "No changes detected" in capsys.readouterr().out
