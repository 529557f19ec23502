"""Prints the licence of every crate that is linked into mindpace, and those of the console's bundle."""

import json
import re
import subprocess
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def cargo(*arguments: str) -> str:
    return subprocess.run(
        ["cargo", *arguments, "--locked"], cwd=ROOT, check=True, stdout=subprocess.PIPE
    ).stdout.decode()


def main() -> None:
    tree = cargo("tree", "--package=mindpace", "--edges=normal", "--prefix=none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    crates_by_text: dict[str, list[str]] = defaultdict(list)
    for package in json.loads(cargo("metadata", "--format-version=1", "--filter-platform=host-tuple"))["packages"]:
        if package["source"] is None or (package["name"], f"v{package['version']}") not in linked:
            continue
        crate = f"{package['name']} {package['version']}"
        print(f"{crate}: {package['license']}, source at {package['repository']}")
        for file in sorted(Path(package["manifest_path"]).parent.iterdir()):
            if file.is_file() and LICENCE_FILE.match(file.name):
                crates_by_text[file.read_text(errors="replace").strip()].append(crate)
    for text, crates in crates_by_text.items():
        print(f"\n===== {', '.join(crates)}\n\n{text}")
    print(f"\n===== The console\n\n{(ROOT / 'crates/console/dist/notices.txt').read_text()}")


if __name__ == "__main__":
    main()
