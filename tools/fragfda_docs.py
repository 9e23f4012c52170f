"""How nbdev turns notebooks into pages. settings.ini names both of these."""

import inspect
import re
from typing import Any

from nbdev.process import Processor


def signature(function: Any) -> str:
    """Names and defaults. The types are in the prose."""
    found = inspect.signature(function)
    bare = [p.replace(annotation=p.empty) for name, p in found.parameters.items() if name != "self"]
    return str(found.replace(parameters=bare, return_annotation=found.empty))


def members(owner: type) -> list[tuple[str, Any]]:
    own = (base for base in owner.__mro__ if base.__module__.startswith(("fragfda", "__main__")))
    names = dict.fromkeys(name for base in own for name in vars(base) if not name.startswith("_"))
    found = [(name, getattr(owner, name)) for name in names]
    return [
        (name, member) for name, member in found if inspect.isroutine(member) or isinstance(member, property)
    ]


def is_built_by_users(symbol: Any) -> bool:
    return inspect.isroutine(symbol) or (inspect.isclass(symbol) and "Parameters\n" in (symbol.__doc__ or ""))


def _prose(symbol: Any) -> str:
    summary, *sections = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(symbol) or "", flags=re.MULTILINE)
    parts = [summary]
    for title, body in zip(sections[::2], sections[1::2]):
        if title == "Examples":
            code = re.sub(r"^(>>>|\.\.\.) | *# doctest.*", "", body.strip(), flags=re.MULTILINE)
            parts.append(f"```python\n{code}\n```")
        else:
            listed = re.sub(r"^(\w[\w, ]*) : ", r"- `\1`: ", body, flags=re.MULTILINE)
            parts.append(f"**{title}**\n\n{listed}")
    return "\n\n".join(parts)


def _entry(name: str, symbol: Any, level: int) -> str:
    call = f"```python\n{name}{signature(symbol)}\n```\n\n" if is_built_by_users(symbol) else ""
    return f"{'#' * level} {name}\n\n{call}{_prose(symbol)}"


class Renderer:
    """Shows the keyword-only marker, every section of a docstring, and a class's members."""

    def __init__(self, sym: Any, name: str | None = None, title_level: int = 3) -> None:
        self.symbol, self.name, self.level = sym, name or sym.__name__, title_level - 1

    def _repr_markdown_(self) -> str:
        inner = members(self.symbol) if inspect.isclass(self.symbol) else []
        entries = [_entry(f"{self.name}.{name}", member, self.level + 1) for name, member in inner]
        return "\n\n".join([_entry(self.name, self.symbol, self.level), *entries])


class ShowSource(Processor):
    """Shows the exported code that nbdev would hide. That of public names is folded above their entry."""

    def __call__(self, cell: Any) -> None:
        directives = set(cell.directives_ or ())
        if directives & {"default_exp", "hide"}:
            cell.pop("source", None)
        elif directives & {"export", "exporti"} and cell.get("source"):
            code = f"```python\n{cell.source}\n```"
            if "export" in directives or re.match("import |from ", cell.source):
                label = "Source" if "export" in directives else "Imports and constants"
                code = f"<details><summary>{label}</summary>\n\n{code}\n\n</details>"
            cell.cell_type, cell.source, cell.directives_ = "markdown", code, {}
            del cell["outputs"], cell["execution_count"]
