"""Fail if fragfda/ or README.md differs from what the notebooks generate, or a page shows a warning."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from check_readme import ROOT, readme_fault


def modules(root: Path) -> dict[str, bytes]:
    return {str(path.relative_to(root)): path.read_bytes() for path in (root / "fragfda").rglob("*.py")}


def stale_files() -> list[str]:
    with TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "nbs", Path(folder, "nbs"))
        shutil.copy(ROOT / "settings.ini", folder)
        subprocess.run(["nbdev_export"], cwd=folder, check=True)
        fresh, stored = modules(Path(folder)), modules(ROOT)
    return sorted(name for name in fresh | stored if fresh.get(name) != stored.get(name))


def noisy_pages() -> list[str]:
    return [
        str(path.relative_to(ROOT))
        for path in (ROOT / "nbs").rglob("*.ipynb")
        if ".ipynb_checkpoints" not in path.parts
        for cell in nbformat.read(path, 4).cells
        for output in cell.get("outputs", [])
        if output.output_type == "error" or output.get("name") == "stderr"
    ]


if __name__ == "__main__":
    if stale := stale_files():
        sys.exit(f"Out of step with the notebooks: {', '.join(stale)}. Run make export.")
    if fault := readme_fault():
        sys.exit(fault)
    if noisy := noisy_pages():
        sys.exit(f"A stored output holds a warning or a traceback: {', '.join(noisy)}.")
