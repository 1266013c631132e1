"""What the checks in both hosts share: the screen, the editor's files and the report."""

import json
import os
import signal
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SCRATCH = Path(os.environ["SCRATCH"])
LAST_LOOK = SCRATCH / "data/gouache/gouache/last-look.json"
EDITOR = "^Layer( .*Gouache)?$"  # its title
WIDTH, HEIGHT = 160, 120
X, Y, W, H = 30, 20, 96, 64  # the layer in the document


def report(line: str) -> None:
    with (SCRATCH / "report").open("a", encoding="utf-8") as file:
        print(line, file=file)


def xdotool(*words: str) -> str:
    return subprocess.run(["xdotool", *words], check=False, capture_output=True, text=True).stdout.strip()


def window(title: str) -> str:
    """Empty while there is none."""
    return xdotool("search", "--onlyvisible", "--limit", "1", "--name", title)


def press(title: str, *keys: str) -> None:
    xdotool("windowactivate", "--sync", window(title), "sleep", "0.5", "key", *keys)


def crash_editor() -> None:
    os.kill(int(xdotool("getwindowpid", window(EDITOR))), signal.SIGKILL)


def photo() -> bytes:
    """Opaque pixels of four bytes, with colours that a wrong profile, curve or channel order would change."""
    return bytes(v for y in range(H) for x in range(W) for v in (40 + 2 * x, 60 + 2 * y, 70 + x // 8 % 2 * 90, 255))


def veil() -> bytes:
    """The same, from nearly transparent to opaque."""
    return bytes(65 + 2 * (i // 4 % W) if i % 4 == 3 else level for i, level in enumerate(photo()))


def repeat_no_stages() -> None:
    """Makes the last look one that gives the layer back as it came."""
    LAST_LOOK.parent.mkdir(parents=True, exist_ok=True)
    LAST_LOOK.write_text(json.dumps({"format": "gouache-recipe", "version": 1, "stages": []}), encoding="utf-8")


def difference(a: bytes, b: bytes) -> int:
    assert len(a) == len(b) > 0
    return max(abs(p - q) for p, q in zip(a, b))


@contextmanager
def editor_missing() -> Iterator[None]:
    note = next(SCRATCH.glob("**/gouache_editor.txt"))
    before, path = note.read_bytes(), os.environ["PATH"]
    note.write_text("/moved/away/gouache", encoding="utf-8")
    os.environ["PATH"] = ""
    yield
    os.environ["PATH"] = path
    note.write_bytes(before)


def errands() -> list[Path]:
    """The folders of those that are under way, or have been left behind."""
    return list((SCRATCH / "tmp").glob("gouache-*"))
