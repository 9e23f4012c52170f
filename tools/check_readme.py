"""Fail unless README.md has the words, links and pictures of nbs/index.ipynb. This needs no Quarto."""

import base64
import html
import re
import sys
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any

import nbformat

ROOT = Path(__file__).resolve().parents[1]
LINK = re.compile(r"\]\((?!\w+:|#)([^)#\s]+)")
# What Quarto adds, drops or respells: pictures, comments, tags, attributes, fences, directives, list numbers.
MARKUP = re.compile(
    r"!\[.*?\]\(.*?\)|(?s:<!--.*?-->|<style.*?</style>)|</?(?!\w+:)[a-zA-Z][^<>\n]*>|\{[#.][^}\n]*\}"
    r"|^ *(?:```|:::|#\|).*|^ *\d+\. |.*#\| hide_line$",
    re.MULTILINE,
)


def words(markdown: str) -> list[str]:
    return re.findall(r"[^\W_]+", html.unescape(MARKUP.sub(" ", markdown)))


def shown(cells: list[Any]) -> Iterator[str | bytes]:
    """The texts and pictures that a reader sees, in order."""
    for cell in cells:
        directives = set(re.findall(r"^#\| *(.*\S)", cell.source, re.MULTILINE))
        if directives & {"hide", "include: false"}:
            continue
        if "echo: false" not in directives:
            yield cell.source
        for output in [] if "output: false" in directives else cell.get("outputs", []):
            data = output.get("data") or {"text/plain": output.get("text", "")}
            if "image/png" in data:
                yield base64.b64decode(data["image/png"])
            else:
                yield data.get("text/markdown") or data.get("text/html") or data["text/plain"]


def difference(readme: str, parts: list[str | bytes]) -> str | None:
    source = "\n".join(part for part in parts if isinstance(part, str))
    source = LINK.sub(lambda link: f"](nbs/{link[1]}".replace("nbs/../", ""), source)
    found = words(readme)
    for place, (has, wants) in enumerate(zip_longest(found, words(source))):
        if has != wants:
            return f"after {' '.join(found[max(0, place - 6) : place])!r} it has {has!r}, not {wants!r}"
    targets = [ROOT / target for target in LINK.findall(readme)]
    if missing := [str(path.relative_to(ROOT)) for path in targets if not path.exists()]:
        return f"it links to {', '.join(missing)}, which is missing"
    pictures = [path.read_bytes() for path in targets if path.is_relative_to(ROOT / "index_files")]
    if pictures != [part for part in parts if isinstance(part, bytes)]:
        return "its pictures differ"
    return None


def readme_fault() -> str | None:
    parts = list(shown(nbformat.read(ROOT / "nbs/index.ipynb", 4).cells))
    found = difference((ROOT / "README.md").read_text(encoding="utf-8"), parts)
    return found and f"README.md is out of step with nbs/index.ipynb: {found}. Run make readme."


if __name__ == "__main__":
    sys.exit(readme_fault())
