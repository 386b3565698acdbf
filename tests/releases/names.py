"""The public names of a checkout, each with its parameters if it can be called.

python -m tests.releases.names VERSION [CHECKOUT]
"""

import ast
import json
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
PACKAGES = ("finance_portal", "balances", "fees")


def public_names(checkout):
    found = {}
    for path in sorted(path for each in PACKAGES for path in (checkout / each).rglob("*.py")):
        parts = path.relative_to(checkout).with_suffix("").parts
        if "migrations" not in parts and parts[-1] not in ("__main__", "wsgi"):
            module = ".".join(parts).removesuffix(".__init__")
            found[module] = dict(_defined(ast.parse(path.read_text()).body))
    return found


def _defined(statements, prefix=""):
    for node in statements:
        if isinstance(node, ast.Assign | ast.AnnAssign) and node.value and not prefix:
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            names = [n.id for each in targets for n in ast.walk(each) if _is_assigned(n)]
            if names == ["__all__"]:
                names = ast.literal_eval(node.value)
            yield from ((name, None) for name in names if _is_public(name))
        elif isinstance(node, ast.ClassDef) and _is_public(node.name) and node.name != "Meta":
            yield prefix + node.name, None
            yield from _defined(node.body, f"{prefix}{node.name}.")
        elif isinstance(node, ast.FunctionDef) and _is_public(node.name):
            # A decorator may give it other parameters, or none.
            yield prefix + node.name, None if node.decorator_list else _parameters(node.args)


def _is_assigned(node):
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def _is_public(name):
    return name == "__init__" or not (name.startswith("_") or name == "logger" or len(name) == 1)


def _parameters(arguments):
    """As in `a b= * c d=`, where = marks a default and * the start of the keywords."""
    ordered = [*arguments.posonlyargs, *arguments.args]
    required = len(ordered) - len(arguments.defaults)
    keywords = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
    return " ".join(
        [
            *(each.arg + "=" * (place >= required) for place, each in enumerate(ordered)),
            "*",
            *(each.arg + "=" * (default is not None) for each, default in keywords),
        ]
    )


def keep(version, checkout=HERE.parent.parent):
    modules = public_names(Path(checkout)).items()
    lines = ",\n".join(f"{json.dumps(module)}: {json.dumps(names)}" for module, names in modules)
    (HERE / f"{version}.names.json").write_text(f"{{\n{lines}\n}}\n")


if __name__ == "__main__":
    keep(*sys.argv[1:])
