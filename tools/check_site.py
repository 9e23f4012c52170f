"""Check the built site: its links and anchors, its pictures and formulas, and that it needs no network."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

REMOTE_STYLE = re.compile(r"""(?:url\(|@import)\s*["']?(?:https?:)?//""")


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.ids: Counter[str] = Counter()
        self.links: list[str] = []
        self.faults: list[str] = []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if "id" in given:
            self.ids[given["id"]] += 1
        if tag == "img" and not given.get("alt", "").strip():
            self.faults.append("a picture has no alternative text; open the next cell with *a caption*")
        if tag == "span" and "math" in given.get("class", "").split():
            self.faults.append("a formula could not be converted; Quarto's warning shows which")
        if address := given.get("href") or given.get("src"):
            parts = urlsplit(address)
            if parts.netloc and tag != "a":
                self.faults.append(f"fetches {address}")
            elif not (parts.scheme or parts.netloc):
                self.links.append(address)


def faults(site: Path) -> Iterator[tuple[Path, str]]:
    pages = {path: Page(path) for path in sorted(site.rglob("*.html"))}
    reached = {site / "index.html"}
    for path, page in pages.items():
        yield from ((path, fault) for fault in page.faults)
        yield from ((path, f"the id {name} is used twice") for name, count in page.ids.items() if count > 1)
        for link in dict.fromkeys(page.links):
            parts = urlsplit(link)
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            target = target / "index.html" if target.is_dir() else target
            if not (target.is_relative_to(site) and target.exists()) or target.suffix in (".ipynb", ".qmd"):
                yield path, f"{link} is not a page of the site"
            elif parts.fragment and target in pages and unquote(parts.fragment) not in pages[target].ids:
                yield path, f"{link} names no anchor"
            elif target != path:
                reached.add(target)
    yield from ((path, "no page links here; add it to nbs/_quarto.yml") for path in pages.keys() - reached)
    for path in site.rglob("*.css"):
        if REMOTE_STYLE.search(path.read_text(encoding="utf-8")):
            yield path, "fetches a font, a picture or a style"
    if (site / "tests").exists():
        yield site / "tests", "is published"


def main(site: Path) -> None:
    if not (site / "index.html").exists():
        sys.exit(f"There is no site in {site}. Run nbdev_docs.")
    if found := sorted({f"{path.relative_to(site)}: {fault}" for path, fault in faults(site)}):
        sys.exit("\n".join(found))
    print(f"Checked {len(list(site.rglob('*.html')))} pages: open {site.name}/index.html")


if __name__ == "__main__":
    main(Path(__file__).resolve().parents[1] / "_docs")
