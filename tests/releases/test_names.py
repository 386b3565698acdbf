"""A program written against a release still finds its names, and can call them as it did."""

import inspect
import json
from importlib import import_module
from operator import attrgetter
from pathlib import Path

import pytest

KEPT = sorted(Path(__file__).parent.glob("*.names.json"))


def breaks(modules):
    for module, names in modules.items():
        for name, parameters in names.items():
            try:
                found = attrgetter(name)(import_module(module))
                if parameters is not None:
                    call_as_before(inspect.signature(found), parameters)
            except (ImportError, AttributeError, TypeError) as error:
                yield f"{module}.{name}: {error}"


def call_as_before(signature, parameters):
    ordered, keywords = (part.split() for part in parameters.split("*"))
    signature.bind(**{name: None for name in ordered + keywords if not name.endswith("=")})
    ordered, keywords = ([name.rstrip("=") for name in part] for part in (ordered, keywords))
    bound = signature.bind(*ordered, **dict.fromkeys(keywords))
    if moved := [name for name in ordered if bound.arguments.get(name) != name]:
        raise TypeError(f"{moved} no longer come in this order")


@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.name)
def test_its_names_still_work(kept):
    assert list(breaks(json.loads(kept.read_text()))) == []


@pytest.mark.parametrize(
    "names",
    [
        {"gone": None},
        {"count": "number noun * gone="},
        {"count": "number *"},
        {"count": "noun number *"},
    ],
)
def test_a_break_is_noticed(names):
    assert list(breaks({"finance_portal.core.text": {"count": "number noun *"}})) == []
    assert list(breaks({"finance_portal.core.text": names}))
