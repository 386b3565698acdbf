import re
from pathlib import Path

from finance_portal.settings import web


def test_a_first_load_is_light_and_its_files_are_kept(shop, operator, signed_in):
    client = signed_in(operator)
    page = client.get("/balances/").text
    assets = re.findall(r'(?:<script src|rel="stylesheet" href)="([^"]+)"', page)

    replies = [client.get(url, headers={"accept-encoding": "gzip"}) for url in assets]

    assert [reply["Cache-Control"] for reply in replies] == ["max-age=31536000, public"] * 5
    assert len(page) + sum(len(reply.getvalue()) for reply in replies) < 100_000


def test_a_changed_file_gets_a_new_address(tmp_path, monkeypatch):
    monkeypatch.setattr(web, "_ASSETS", tmp_path)
    (tmp_path / "static").mkdir()
    digests = set()
    for colour in ("red", "blue", "red"):
        Path(tmp_path, "static", "portal.css").write_text(f"a {{ color: {colour} }}")
        digests.add(web._static_digest())

    assert len(digests) == 2
