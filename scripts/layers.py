"""An import-linter contract for apps whose cores stand in an order, with faces above them all.

The built-in `layers` contract cannot leave out faces by name, nor rank an app above the app in
whose folder it lies.
"""

from collections.abc import Iterator
from typing import cast

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, fields, output


class Cores(Contract):
    lowest_first = fields.ListField(subfield=fields.StringField())
    faces = fields.ListField(subfield=fields.StringField())
    not_faces = fields.ListField(subfield=fields.StringField())

    def check(self, graph: ImportGraph, verbose: bool) -> ContractCheck:
        faults = sorted([*self._unranked(graph), *self._wrong_imports(graph)])
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for fault in check.metadata["faults"]:
            output.print_error(fault, bold=False)

    @property
    def _order(self) -> list[str]:
        return cast(list[str], self.lowest_first)

    def _unranked(self, graph: ImportGraph) -> Iterator[str]:
        packages = {module.rpartition(".")[0] for module in graph.modules}
        shared = {each for each in packages if each.rpartition(".")[0] == "finance_portal"}
        with_tables = {each for each in packages if f"{each}.migrations" in packages}
        for app in (shared | with_tables).difference(self._order):
            yield f"{app} has no place in the order."

    def _wrong_imports(self, graph: ImportGraph) -> Iterator[str]:
        for module in graph.modules:
            if not (app := self._app_of(module)) or self._is_face(module, app):
                continue
            for imported in graph.find_modules_directly_imported_by(module):
                if not (other := self._app_of(imported)):
                    continue
                if self._is_face(imported, other):
                    yield f"{module} imports {imported}, which is a face."
                elif self._order.index(other) > self._order.index(app):
                    yield f"{module} imports {imported}, which stands above it."

    def _app_of(self, module: str) -> str | None:
        holding = [app for app in self._order if f"{module}.".startswith(f"{app}.")]
        return max(holding, key=len, default=None)

    def _is_face(self, module: str, app: str) -> bool:
        part = module.removeprefix(app).lstrip(".").partition(".")[0]
        return part in cast(list[str], self.faces) and module not in cast(list[str], self.not_faces)
