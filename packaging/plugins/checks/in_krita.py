"""Works the plug-in as an artist would, from inside Krita. Each `yield` goes back to Krita's event loop until its
condition holds, so a plug-in that froze Krita would never get its Done."""

import os
import time
import traceback
from collections.abc import Callable, Iterator

from krita import Document, Extension, Krita, Node, Selection, Window
from PyQt5.QtCore import QByteArray, QTimer
from PyQt5.QtWidgets import QApplication, QMessageBox

import desk
from desk import EDITOR, H, HEIGHT, W, WIDTH, X, Y

KRITA = Krita.instance()
SRGB = "sRGB-elle-V2-srgbtrc.icc"
Steps = Iterator[Callable[[], object]]


def show(document: Document, layer: Node) -> Steps:
    document.setBatchmode(True)
    KRITA.activeWindow().addView(document)
    yield lambda: KRITA.activeDocument() == document
    yield from choose(document, layer)


def choose(document: Document, layer: Node) -> Steps:
    document.waitForDone()
    document.setActiveNode(layer)
    yield lambda: document.activeNode() == layer


def new_document(model: str = "RGBA", depth: str = "U8", profile: str = SRGB) -> tuple[Document, Node]:
    document = KRITA.createDocument(WIDTH, HEIGHT, "Picture", "RGBA", "U8", SRGB, 72.0)
    layer = document.createNode("Photo", "paintlayer")
    layer.setPixelData(QByteArray(desk.photo()), X, Y, W, H)
    document.rootNode().addChildNode(layer, None)
    document.rootNode().addChildNode(document.createNode("Top", "paintlayer"), layer)
    document.setColorSpace(model, depth, profile)
    document.waitForDone()
    assert (document.colorModel(), document.colorDepth()) == (model, depth), f"Krita lacks {profile}"
    return document, layer


def names(document: Document) -> list[str]:
    document.waitForDone()
    return [layer.name() for layer in document.topLevelNodes()][1:]


def pixels(layer: Node, x: int = X, y: int = Y) -> bytes:
    return bytes(layer.pixelData(x, y, W, H))


def message() -> QMessageBox:
    return next((w for w in QApplication.topLevelWidgets() if isinstance(w, QMessageBox) and w.isVisible()), None)


def expect_message(words: str) -> Steps:
    yield message
    assert words in message().text(), message().text()
    message().accept()


def rest() -> Steps:
    yield lambda: not desk.errands()
    assert message() is None, message().text()


def open_editor() -> Steps:
    KRITA.action("gouache_paint").trigger()
    yield lambda: desk.window(EDITOR) or message()
    assert message() is None, message().text()


def paint(*keys: str) -> Steps:
    yield from open_editor()
    desk.press(EDITOR, *keys)
    yield from rest()


def repeat() -> Steps:
    KRITA.action("gouache_repeat").trigger()
    yield from rest()


def repeat_with_no_last_look_says_so() -> Steps:
    yield from show(*new_document())
    KRITA.action("gouache_repeat").trigger()
    yield from expect_message("no look to repeat")


def done_adds_a_layer_in_place_as_one_undo_step() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    yield from paint("ctrl+Return")
    assert names(document) == ["Photo", "Gouache", "Top"], names(document)
    painting = document.nodeByName("Gouache")
    assert painting.bounds().getRect() == (X, Y, W, H)
    assert pixels(source) == desk.photo() != pixels(painting)
    assert bytes(document.pixelData(X, Y, W, H)) == pixels(painting), "the canvas shows it"
    KRITA.action("edit_undo").trigger()
    yield lambda: names(document) == ["Photo", "Top"]
    KRITA.action("edit_redo").trigger()
    yield lambda: names(document) == ["Photo", "Gouache", "Top"]


def cancel_changes_nothing() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    document.setModified(False)
    yield from paint("alt+f", "l")
    assert names(document) == ["Photo", "Top"] and not document.modified()


def a_saved_and_moved_painting_reopens_its_project() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    yield from paint("alt+3", "ctrl+Return")
    first = pixels(document.nodeByName("Gouache"))
    document.nodeByName("Gouache").move(7, 9)
    document.waitForDone()
    assert document.saveAs(str(desk.SCRATCH / "saved.kra"))
    document.close()
    document = KRITA.openDocument(str(desk.SCRATCH / "saved.kra"))
    yield from show(document, document.nodeByName("Gouache"))
    yield from paint("ctrl+Return")
    assert names(document) == ["Photo", "Gouache", "Gouache", "Top"], names(document)
    assert pixels(document.topLevelNodes()[3], X + 7, Y + 9) == first

    document, source = new_document()
    yield from show(document, source)
    yield from repeat()
    assert pixels(document.nodeByName("Gouache")) == first, "it is the last look too"


def only_the_selection_comes_back() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    selection = Selection()
    selection.select(0, Y + 10, X + 40, 30, 255)
    document.setSelection(selection)
    yield from choose(document, source)
    yield from paint("ctrl+Return")
    alpha = pixels(document.nodeByName("Gouache"))[3::4]
    assert alpha == bytes(255 * (x < 40 and 10 <= y < 40) for y in range(H) for x in range(W))


def colours_survive_every_depth_and_profile() -> Steps:
    desk.repeat_no_stages()
    for space, tolerance in {
        ("RGBA", "U8", SRGB): 0,
        ("RGBA", "U16", SRGB): 0,
        ("RGBA", "U8", "ClayRGB-elle-V2-g22.icc"): 0,
        ("RGBA", "U16", "Rec2020-elle-V4-g10.icc"): 1,
        ("RGBA", "F32", "sRGB-elle-V2-g10.icc"): 1,
        ("GRAYA", "U8", "Gray-D50-elle-V2-srgbtrc.icc"): 1,
        ("LABA", "U16", "Lab identity built-in"): 2,
        ("CMYKA", "U8", "Chemical proof"): 2,
    }.items():
        document, source = new_document(*space)
        yield from show(document, source)
        yield from repeat()
        painting = document.nodeByName("Gouache")
        assert (painting.colorModel(), painting.colorDepth(), painting.colorProfile()) == space
        assert tolerance > 0 or pixels(painting) == pixels(source), space
        expected, original = new_document(*space)
        if space[0] in ("LABA", "CMYKA"):  # Krita's own way to RGB and back moves these colours
            expected.setColorSpace("RGBA", "U16", SRGB)
            expected.setColorSpace(*space)
        for each in (document, expected):
            each.setColorSpace("RGBA", "U8", SRGB)
            each.waitForDone()
        difference = desk.difference(pixels(painting), pixels(original))
        assert difference <= tolerance, (space, difference)


def a_layer_in_a_group_keeps_its_place_and_transparency() -> Steps:
    document, _ = new_document()
    group, source = document.createNode("Group", "grouplayer"), document.createNode("Veil", "paintlayer")
    source.setPixelData(QByteArray(desk.veil()), X, Y, W, H)
    document.rootNode().addChildNode(group, None)
    group.addChildNode(source, None)
    yield from show(document, source)
    yield from repeat()
    assert [layer.name() for layer in group.childNodes()] == ["Veil", "Gouache"]
    assert pixels(group.childNodes()[1]) == desk.veil()


def a_missing_or_crashed_editor_gives_a_message() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    with desk.editor_missing():
        KRITA.action("gouache_paint").trigger()
    yield from expect_message("no longer at /moved/away/gouache")
    yield from open_editor()
    desk.crash_editor()
    yield from expect_message("stopped unexpectedly")
    assert names(document) == ["Photo", "Top"] and not desk.errands()
    yield from choose(document, document.nodeByName("Top"))
    KRITA.action("gouache_paint").trigger()
    yield from expect_message("layer is empty")


def a_painting_outlives_its_layer_and_its_document() -> Steps:
    document, source = new_document()
    yield from show(document, source)
    yield from open_editor()
    source.remove()
    desk.press(EDITOR, "ctrl+Return")
    yield from rest()
    assert names(document) == ["Top", "Gouache"], names(document)

    yield from choose(document, document.nodeByName("Gouache"))
    yield from open_editor()
    document.setModified(False)
    document.close()
    desk.press(EDITOR, "ctrl+Return")
    yield from rest()
    yield lambda: KRITA.activeDocument() and KRITA.activeDocument().width() == W


def all_checks() -> Steps:
    yield KRITA.activeWindow
    for check in (
        repeat_with_no_last_look_says_so,
        done_adds_a_layer_in_place_as_one_undo_step,
        cancel_changes_nothing,
        a_saved_and_moved_painting_reopens_its_project,
        only_the_selection_comes_back,
        colours_survive_every_depth_and_profile,
        a_layer_in_a_group_keeps_its_place_and_transparency,
        a_missing_or_crashed_editor_gives_a_message,
        a_painting_outlives_its_layer_and_its_document,
    ):
        yield from check()
        desk.report(f"Krita: {check.__name__.replace('_', ' ')}")
        for document in KRITA.documents():
            document.waitForDone()
            document.setModified(False)
            document.close()
    desk.report(f"All passed in Krita {KRITA.version()}.")


def advance(steps: Steps, condition: Callable[[], object], since: float) -> None:
    try:
        if condition():
            condition, since = next(steps), time.monotonic()
        assert time.monotonic() < since + 600, f"waited in vain at line {condition.__code__.co_firstlineno}"
    except StopIteration:
        os._exit(0)
    except Exception:
        desk.report(traceback.format_exc())
        os._exit(1)
    QTimer.singleShot(200, lambda: advance(steps, condition, since))


class Checks(Extension):
    def setup(self) -> None:
        pass

    def createActions(self, _window: Window) -> None:
        QTimer.singleShot(1000, lambda: advance(all_checks(), lambda: True, 0))


KRITA.addExtension(Checks(KRITA))
