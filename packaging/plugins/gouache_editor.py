"""Runs Gouache on one layer, for the plug-in of either host. docs/plugins.md describes the command."""

import os
import shutil
import struct
import subprocess
import tempfile
import zlib
from pathlib import Path

CANCELLED = 3
# A host that brings its own libraries points these at them, and Gouache needs others.
HOSTS_OWN = ("LD_LIBRARY_PATH", "LD_PRELOAD", "QT_PLUGIN_PATH", "QT_QPA_PLATFORM_PLUGIN_PATH")


class Failure(Exception):
    """A sentence for the artist."""


def program() -> str:
    """The editor that installed this plug-in, or else one on the path."""
    note = Path(__file__).with_suffix(".txt")
    noted = note.read_text(encoding="utf-8") if note.exists() else ""
    found = shutil.which(noted) or shutil.which("gouache")
    if found is None:
        raise Failure(f"Gouache is no longer at {noted}. Start it, and choose File > Install Plug-in again.")
    return found


def grey_png(width: int, height: int, levels: bytes) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    rows = b"".join(b"\0" + levels[y * width : (y + 1) * width] for y in range(height))
    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header) + chunk(b"IDAT" + zlib.compress(rows, 1)) + chunk(b"IEND")


class Errand:
    """The files of one run, and its process. Write `layer` or call reopen(), then start(), and poll running()."""

    def __init__(self) -> None:
        self._program = program()
        self._folder = Path(tempfile.mkdtemp(prefix="gouache-"))
        self.layer = self._folder / "layer.png"
        self.painting = self._folder / "painting.png"
        self.project = self._folder / "painting.gouache"
        self._log = self._folder / "log.txt"
        self._options: list[str] = []

    def reopen(self, project: bytes) -> None:
        self.layer = self._folder / "layer.gouache"
        self.layer.write_bytes(project)

    def select(self, width: int, height: int, levels: bytes) -> None:
        """Takes a byte for each pixel of the layer."""
        if levels.count(0) == len(levels):
            raise Failure("The selection holds no part of this layer.")
        path = self._folder / "selection.png"
        path.write_bytes(grey_png(width, height, levels))
        self._options = ["--selection", str(path)]

    def start(self, repeat: bool) -> None:
        files = ["--edit", str(self.layer), "--return", str(self.painting), "--project", str(self.project)]
        command = [self._program, *files, *self._options, *(["--repeat"] if repeat else [])]
        environment = {name: value for name, value in os.environ.items() if name not in HOSTS_OWN}
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)

    def running(self) -> bool:
        return self._process.poll() is None

    def painted(self) -> bool:
        """Once it has ended: false if the artist cancelled. Raises Failure if anything went wrong."""
        status = self._process.returncode
        if status == CANCELLED or (status == 0 and self.painting.exists()):
            return status == 0
        lines = self._log.read_text(encoding="utf-8", errors="replace").splitlines()
        if status > 0 and lines and lines[-1].startswith("gouache: "):
            raise Failure(lines[-1].removeprefix("gouache: "))
        news = "Gouache stopped unexpectedly, and your picture is unchanged. Start Gouache to recover unsaved work."
        raise Failure("\n\n".join([news, *lines[-1:]]))

    def close(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)
