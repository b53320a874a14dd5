#!/usr/bin/env python3
"""Run two oa-gen binaries on each checkout in a folder, and report what changed.

Each row gives the old and the new exit code, operations, warnings, size, seconds and peak memory, the operations that
were added, removed and changed, and how many the new binary calls complete, partial and not reached.
It needs GNU time.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import re
import subprocess
import tempfile
import time
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

METHODS = ("get", "post", "put", "patch", "delete", "head", "options", "trace")
STATES = re.compile(r"(\d+) complete, (\d+) partial, (\d+) not reached")


@dataclass
class Run:
    exit_code: int
    seconds: float
    megabytes: int
    kilobytes: int
    warnings: int
    states: list[int]
    # A digest of each operation, with the components that it reaches.
    operations: dict[str, str]


def generate(binary: Path, checkout: Path, out: Path) -> Run:
    out.mkdir(parents=True, exist_ok=True)
    for stale in out.glob("*.json"):
        stale.unlink()
    log = out / "stderr.txt"
    memory = out / "memory.txt"
    # A child of this process would start with this process's peak memory as its own.
    measured = ["time", "--quiet", "--format=%M", f"--output={memory}", str(binary)]
    command = [*measured, "generate", "--verbose", "--format", "json", str(checkout), f"{out}/"]
    start = time.monotonic()
    with log.open("w") as stderr:
        process = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=stderr, check=False)
    seconds = time.monotonic() - start
    said = log.read_text(errors="replace")
    documents = sorted(out.glob("*.json"))
    return Run(
        exit_code=process.returncode,
        seconds=seconds,
        megabytes=int(memory.read_text()) // 1024,
        kilobytes=sum(document.stat().st_size for document in documents) // 1024,
        warnings=len(re.findall(r"^warning", said, re.MULTILINE)),
        states=[sum(map(int, counts)) for counts in zip(*STATES.findall(said), strict=True)],
        operations={name: digest for document in documents for name, digest in digests(document).items()},
    )


def digests(file: Path) -> dict[str, str]:
    document = json.loads(file.read_text())
    components = {
        f"#/components/{kind}/{name}": summarise(component)
        for kind, group in document.get("components", {}).items()
        for name, component in group.items()
    }
    found = {}
    for path, item in document.get("paths", {}).items():
        for method in filter(item.__contains__, METHODS):
            own, pending = summarise([item.get("parameters"), item[method]])
            reached: dict[str, str] = {}
            while pending:
                reference = pending.pop()
                if reference not in reached and reference in components:
                    reached[reference], further = components[reference]
                    pending |= further
            found[f"{file.stem}: {method.upper()} {path}"] = summarise([own, reached])[0]
    return found


def summarise(node: Any) -> tuple[str, set[str]]:
    """A digest of the node, and the references in it."""
    text = json.dumps(node, sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:16], set(re.findall(r'"\$ref": "([^"]*)"', text))


def remembered(binary: Path, checkout: Path, out: Path) -> Run:
    """The run of an earlier comparison, if this very binary made it."""
    memo = out / f"run-{hashlib.sha256(binary.read_bytes()).hexdigest()[:16]}.txt"
    if memo.exists():
        return Run(**json.loads(memo.read_text()))
    for other in out.glob("run-*.txt"):
        other.unlink()
    run = generate(binary, checkout, out)
    memo.write_text(json.dumps(asdict(run)))
    return run


def changes(old: Run, new: Run) -> list[str]:
    added = [f"+ {name}" for name in new.operations if name not in old.operations]
    removed = [f"- {name}" for name in old.operations if name not in new.operations]
    changed = [f"~ {name}" for name, digest in new.operations.items() if old.operations.get(name, digest) != digest]
    return added + removed + changed


def row(name: str, old: Run, new: Run) -> str:
    def both(before: object, after: object) -> str:
        return str(after) if before == after else f"{before}>{after}"

    marks = [change[0] for change in changes(old, new)]
    return line(
        name,
        both(old.exit_code, new.exit_code),
        both(len(old.operations), len(new.operations)),
        " ".join(f"{mark}{marks.count(mark)}" for mark in "+-~" if mark in marks),
        "/".join(map(str, new.states)),
        both(old.warnings, new.warnings),
        both(old.kilobytes, new.kilobytes),
        both(f"{old.seconds:.1f}", f"{new.seconds:.1f}"),
        both(old.megabytes, new.megabytes),
    )


def line(name: str, *cells: str) -> str:
    return f"{name[:32]:32}" + "".join(f" {cell:>11}" for cell in cells)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("folder", type=Path, help="holds a project, or a link to one, in each entry")
    parser.add_argument("--only", default="", metavar="REGEX", help="take the checkouts whose names match")
    parser.add_argument("--list", action="store_true", help="name each operation that changed")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the documents there, and reuse the old ones")
    arguments = parser.parse_args()
    checkouts = [it for it in sorted(arguments.folder.iterdir()) if it.is_dir() and re.search(arguments.only, it.name)]
    if not checkouts:
        parser.error(f"{arguments.folder} holds no such checkout")
    print(line("", "exit", "operations", "changes", "states", "warnings", "KB", "seconds", "MB"))
    with tempfile.TemporaryDirectory() as scratch:
        out = arguments.keep or Path(scratch)
        for checkout in checkouts:
            old = remembered(arguments.old.resolve(), checkout, out / "old" / checkout.name)
            new = generate(arguments.new.resolve(), checkout, out / "new" / checkout.name)
            print(row(checkout.name, old, new), flush=True)
            for change in changes(old, new) if arguments.list else []:
                print(f"    {change}")


if __name__ == "__main__":
    main()
