import pytest
from grimp import ImportGraph

from scripts.layers import Cores

OPTIONS = {
    "lowest_first": ["finance_portal.mail", "finance_portal.users", "balances", "balances.alerts"],
    "faces": ["views"],
    "not_faces": [],
}


def faults(importer, imported):
    graph = ImportGraph()
    graph.add_import(importer=importer, imported=imported)
    return Cores("", {}, OPTIONS).check(graph, verbose=False).metadata["faults"]


@pytest.mark.parametrize(
    ("importer", "imported"),
    [
        ("finance_portal.users.services", "finance_portal.mail.services"),
        ("finance_portal.mail.views.list", "finance_portal.users.models"),
        ("balances.alerts.watching", "balances.models"),
    ],
)
def test_imports_run_downwards_and_from_faces(importer, imported):
    assert faults(importer, imported) == []


@pytest.mark.parametrize(
    ("importer", "imported", "fault"),
    [
        ("finance_portal.mail.services", "finance_portal.users.models", "stands above it"),
        ("balances.selectors", "balances.alerts.models", "stands above it"),
        ("balances.services", "balances.views.pages", "is a face"),
        ("finance_portal.api.routes", "finance_portal.users.models", "no place in the order"),
        ("balances.billing.migrations.first", "balances.billing.models", "no place in the order"),
    ],
)
def test_the_contract_refuses(importer, imported, fault):
    (found,) = faults(importer, imported)
    assert fault in found
