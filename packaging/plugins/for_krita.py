"""Paint with Gouache, for Krita 5. It is installed as gouache.py."""

from collections.abc import Iterator
from contextlib import contextmanager

from krita import Document, Extension, InfoObject, Krita, Node, Window
from PyQt5.QtCore import QByteArray, QRect, Qt, QTimer
from PyQt5.QtWidgets import QMessageBox

from gouache_editor import Errand, Failure

KRITA = Krita.instance()
# A painted layer's project is an annotation of the document. Its description is the painting's rectangle.
PROJECT = "gouache-"


def project_name(layer: Node) -> str:
    return PROJECT + str(layer.uniqueId().toString()).strip("{}")


def layers_under(parent: Node) -> Iterator[Node]:
    for child in parent.childNodes():
        yield child
        yield from layers_under(child)


@contextmanager
def without_dialogs() -> Iterator[None]:
    before = KRITA.batchmode()
    KRITA.setBatchmode(True)
    try:
        yield
    finally:
        KRITA.setBatchmode(before)


def complain(cause: Exception) -> None:
    window = KRITA.activeWindow()
    box = QMessageBox(QMessageBox.Warning, "Gouache", str(cause), QMessageBox.Ok, window and window.qwindow())
    box.setTextFormat(Qt.PlainText)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()


def export(layer: Node, place: QRect, path: str) -> None:
    width, height = place.width(), place.height()
    alone = KRITA.createDocument(width, height, "", layer.colorModel(), layer.colorDepth(), layer.colorProfile(), 72.0)
    copy = alone.topLevelNodes()[0]
    copy.setPixelData(layer.projectionPixelData(*place.getRect()), 0, 0, width, height)
    # The PNG writer's own conversion would shift dark colours.
    if layer.colorModel() not in ("RGBA", "GRAYA"):
        alone.setColorSpace("RGBA", "U16", "sRGB-elle-V2-srgbtrc.icc")
    alone.waitForDone()
    options = InfoObject()
    options.setProperties({"alpha": True, "compression": 1, "forceSRGB": False, "saveSRGBProfile": True})
    with without_dialogs():
        copy.save(path, 1.0, 1.0, options, alone.bounds())
    alone.close()


def send(errand: Errand, document: Document, layer: Node, repeat: bool) -> QRect:
    """Writes the layer or its project, and the selection. Gives the rectangle that they cover."""
    document.waitForDone()
    name = project_name(layer)
    if not repeat and name in document.annotationTypes():
        errand.reopen(bytes(document.annotation(name)))
        place = QRect(*map(int, document.annotationDescription(name).split())).translated(layer.position())
    else:
        place = layer.bounds().intersected(document.bounds())
        if place.isEmpty():
            raise Failure("This layer is empty. Choose the one that holds the picture.")
        export(layer, place, str(errand.layer))
    if (selection := document.selection()) is not None:
        errand.select(place.width(), place.height(), bytes(selection.pixelData(*place.getRect())))
    return place


def receive(errand: Errand, root_id: object, source_id: object, place: QRect) -> None:
    """Adds the painting above its source, which the artist may have deleted or closed meanwhile."""
    document = next((each for each in KRITA.documents() if each.rootNode().uniqueId() == root_id), None)
    with without_dialogs():
        painting = KRITA.openDocument(str(errand.painting))
    if painting is None:
        raise Failure("Krita cannot read the painting.")
    if document is None:
        painting.setFileName("")
        painting.setModified(True)
        KRITA.activeWindow().addView(painting)
        return
    painting.setColorSpace(document.colorModel(), document.colorDepth(), document.colorProfile())
    painting.waitForDone()
    pixels = painting.topLevelNodes()[0].pixelData(0, 0, place.width(), place.height())
    painting.close()

    layers = list(layers_under(document.rootNode()))
    source = next((each for each in layers if each.uniqueId() == source_id), None)
    layer = document.createNode("Gouache", "paintlayer")
    # Filled before it is added, so that adding it is the only undo step.
    layer.setPixelData(pixels, *place.getRect())
    (source.parentNode() if source else document.rootNode()).addChildNode(layer, source)
    for name in set(document.annotationTypes()) - set(map(project_name, layers)):
        if name.startswith(PROJECT):
            document.removeAnnotation(name)
    rectangle = " ".join(map(str, place.getRect()))
    document.setAnnotation(project_name(layer), rectangle, QByteArray(errand.project.read_bytes()))
    document.refreshProjection()


class Gouache(Extension):
    def setup(self) -> None:
        pass

    def createActions(self, window: Window) -> None:
        paint = window.createAction("gouache_paint", "Paint with Gouache…", "tools/scripts")
        paint.triggered.connect(lambda: self.paint(repeat=False))
        repeat = window.createAction("gouache_repeat", "Repeat Last Gouache Look", "tools/scripts")
        repeat.triggered.connect(lambda: self.paint(repeat=True))

    def paint(self, repeat: bool) -> None:
        errand = None
        try:
            document = KRITA.activeDocument()
            layer = document and document.activeNode()
            if layer is None:
                raise Failure("Open a picture, and choose a layer.")
            if layer.type().endswith("mask"):
                layer = layer.parentNode()
            errand = Errand()
            place = send(errand, document, layer, repeat)
            errand.start(repeat)
        except (Failure, OSError) as cause:
            if errand is not None:
                errand.close()
            complain(cause)
        else:
            self.wait(errand, document.rootNode().uniqueId(), layer.uniqueId(), place)

    def wait(self, errand: Errand, root_id: object, source_id: object, place: QRect) -> None:
        if errand.running():
            QTimer.singleShot(100, lambda: self.wait(errand, root_id, source_id, place))
            return
        try:
            if errand.painted():
                receive(errand, root_id, source_id, place)
        except (Failure, OSError) as cause:
            complain(cause)
        finally:
            errand.close()


KRITA.addExtension(Gouache(KRITA))
