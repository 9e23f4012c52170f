"""How nbdev turns exported cells into pages. settings.ini names the processor."""

import inspect
import re
import textwrap
from importlib import import_module
from typing import Any

from nbdev.process import Processor


def signature(function: Any) -> str:
    """Names and defaults. The types are in the prose."""
    found = inspect.signature(function)
    bare = [p.replace(annotation=p.empty) for name, p in found.parameters.items() if name != "self"]
    return str(found.replace(parameters=bare, return_annotation=found.empty))


def members(owner: type) -> list[tuple[str, Any]]:
    own = (base for base in owner.__mro__ if base.__module__.startswith("fragfda"))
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
    call = ""
    if is_built_by_users(symbol):
        call = f"```python\n{textwrap.fill(name + signature(symbol), 80, subsequent_indent='    ')}\n```\n\n"
    return f"{'#' * level} {name}\n\n{call}{_prose(symbol)}"


def reference(symbol: Any) -> str:
    """Unlike show_doc, this keeps the keyword-only marker, every docstring section and a class's members."""
    inner = members(symbol) if inspect.isclass(symbol) else []
    entries = [_entry(f"{symbol.__name__}.{name}", member, 3) for name, member in inner]
    return "\n\n".join([_entry(symbol.__name__, symbol, 2), *entries])


def _folded(label: str, code: str) -> str:
    return f"<details><summary>{label}</summary>\n\n{code}\n\n</details>"


class ShowSource(Processor):
    """Shows the exported code that nbdev would hide. A public name gets a reference entry first."""

    def __call__(self, cell: Any) -> None:
        directives = cell.directives_ or {}
        if "default_exp" in directives:
            self.module = f"fragfda.{directives['default_exp'][0]}"
        if directives.keys() & {"default_exp", "hide"}:
            cell.pop("source", None)
        elif directives.keys() & {"export", "exporti"} and cell.get("source"):
            text = f"```python\n{cell.source}\n```"
            if "export" in directives:
                names = re.findall(r"^(?:def|class) ([a-zA-Z]\w*)", cell.source, re.MULTILINE)
                entries = [reference(getattr(import_module(self.module), name)) for name in names]
                text = "\n\n".join([*entries, _folded("Source", text)])
            elif re.match("import |from ", cell.source):
                text = _folded("Imports and constants", text)
            elif not re.search(r"^(def |class )?[a-zA-Z]\w*(?=[(:]| =)", cell.source, re.MULTILINE):
                text = _folded("Private helpers", text)
            cell.cell_type, cell.source, cell.directives_ = "markdown", text, {}
            del cell["outputs"], cell["execution_count"]
        elif cell.cell_type == "code" and getattr(self.nb, "frontmatter_", {}).get("code-fold"):
            cell.source = f"#| code-fold: true\n{cell.source}"  # smalldocs reads this only on the cell itself
