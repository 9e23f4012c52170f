"""Build the site in _docs, and check its links."""

import re
import shutil
import subprocess
from pathlib import Path

import nbformat
from nbdev.serve import proc_nbs

ROOT = Path(__file__).parents[1]


def main() -> None:
    processed = proc_nbs(force=True, skip_folder_re=r"^([_.]|tests$|results$|figures$)")
    pages = list(processed.rglob("*.ipynb"))
    if not pages:
        raise SystemExit(
            "nbdev found no notebooks. Move the checkout out of any folder whose name begins with a dot."
        )
    for path in pages:
        notebook = nbformat.read(path, 4)
        notebook.cells[0].source = re.sub(
            r"^output-file:.*\n", "", notebook.cells[0].source, flags=re.MULTILINE
        )
        nbformat.write(notebook, path)
    subprocess.run(["smalldocs", "render", "--quiet", "--strict", processed], check=True)
    subprocess.run(["smalldocs", "check", processed], check=True)
    shutil.rmtree(ROOT / "_docs", ignore_errors=True)
    shutil.move(processed / "_docs", ROOT / "_docs")
    print(f"Built {len(pages)} pages: open _docs/index.html")


if __name__ == "__main__":
    main()
