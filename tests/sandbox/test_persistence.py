import signal
import subprocess
import sys
from pathlib import Path

import pytest

from finance_portal.sandbox import load_world, sample_world, save_world

ROOT = Path(__file__).parents[2]


@pytest.fixture
def launch():
    processes = []

    def launch(*arguments):
        command = [sys.executable, "-m", "finance_portal.sandbox", *map(str, arguments)]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        processes.append(subprocess.Popen(command, cwd=ROOT, text=True, **pipes))
        return processes[-1]

    yield launch
    for process in processes:
        with process:
            process.kill()


def test_a_saved_world_comes_back_whole(tmp_path):
    world = sample_world(accounts=8)
    world.change_funds(next(iter(world.balances)), 5, memo="Grüße")
    save_world(world, tmp_path / "state.json")
    loaded = load_world(tmp_path / "state.json")
    assert (loaded.accounts, loaded.ledger) == (world.accounts, world.ledger)
    for id in world.accounts:
        assert loaded.balances_of(id) == world.balances_of(id)
        assert loaded.campaigns_of(id) == world.campaigns_of(id)
    assert [path.name for path in tmp_path.iterdir()] == ["state.json"]


def test_a_foreign_file_is_refused(tmp_path):
    (tmp_path / "state.json").write_text("{}")
    with pytest.raises(ValueError, match="does not hold"):
        load_world(tmp_path / "state.json")


def test_a_write_survives_a_kill(tmp_path, launch, connect):
    state = tmp_path / "state.json"
    first = launch("--state", state, "--accounts", 2)
    api = connect(first.stdout.readline().split()[-1])
    balance = next(iter(load_world(state).balances.values()))
    api.post(f"/accounts/{balance.account_id}/balances/{balance.id}/add-funds", deltaAmount=5)
    first.kill()
    first.wait()

    second = launch("--state", state)
    api = connect(second.stdout.readline().split()[-1])
    assert api.attributes(f"/balances/{balance.id}")["deposited"] == balance.deposited + 5
    second.send_signal(signal.SIGTERM)
    assert second.wait(timeout=10) == 0


def test_a_port_in_use_gets_a_sentence(simulator, launch):
    process = launch("--port", simulator.port, "--accounts", 1)
    assert process.wait(timeout=20) == 1
    assert process.stderr.read().startswith(f"The sandbox cannot start on port {simulator.port}")
