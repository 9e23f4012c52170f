"""Run nbdev_test, and count what it ran: on its own it reports success even with no notebooks."""

import os
import re
import subprocess
import sys


def main() -> int:
    command = ["nbdev_test", "--do_print", "--timing", *sys.argv[1:]]
    settings = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONUNBUFFERED": "1"}
    done = subprocess.run(command, capture_output=True, text=True, env=settings)
    ran = done.stdout.count("- Completed ")
    failed = len(re.findall(r"^\t\S+\.ipynb$", done.stderr, re.MULTILINE)) or int(done.returncode != 0)
    print(done.stderr, end="", file=sys.stderr)
    print(*re.findall(r"^\S+: \d+ secs$", done.stdout, re.MULTILINE)[:5], sep="\n")
    print(f"{max(0, ran - failed)} passed, {failed} failed")
    return int(bool(failed or not ran))


if __name__ == "__main__":
    sys.exit(main())
