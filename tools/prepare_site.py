"""Quarto runs this in _proc/ before it renders: it brings the pages there into step with the clone."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PAGES = ROOT / "_proc"


def drop_deleted_notebooks() -> None:
    """nbdev would keep their copies, and Quarto would publish them."""
    for copy in PAGES.rglob("*.ipynb"):
        if not (ROOT / "nbs" / copy.relative_to(PAGES)).exists():
            copy.unlink()


def reference_is_stale() -> bool:
    written = PAGES / "reference/addresses.json"
    sources = [*ROOT.glob("fragfda/**/*.py"), *ROOT.glob("tools/*.py")]
    newest = max(path.stat().st_mtime for path in sources if path.name != "_modidx.py")
    return not written.exists() or written.stat().st_mtime < newest


if __name__ == "__main__":
    if not (PAGES / "index.ipynb").exists():
        sys.exit("nbdev found no notebooks. Move the clone out of any folder whose name begins with a dot.")
    drop_deleted_notebooks()
    only_readme = os.environ.get("QUARTO_PROJECT_INPUT_FILES") == "index.ipynb"
    if not only_readme and reference_is_stale():
        os.environ.update(MPLBACKEND="agg", OPENBLAS_NUM_THREADS="1")
        sys.path.insert(0, str(ROOT))  # the clone's package, however it was installed
        from reference import write_reference

        write_reference(PAGES / "reference")
