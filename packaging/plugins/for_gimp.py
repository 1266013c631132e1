#!/usr/bin/env python3
"""Paint with Gouache, for GIMP 3. It is installed as gouache/gouache.py, and runs in a process of its own."""

import sys
import time
from array import array
from contextlib import closing

import gi

gi.require_version("Gegl", "0.4")
gi.require_version("Gimp", "3.0")
from gi.repository import Gegl, Gimp, Gio, GLib

from gouache_editor import Errand, Failure

PAINT, REPEAT = "gouache-paint", "gouache-repeat"
LARGEST_PARASITE = 256 << 20  # GIMP does not read an XCF file with a larger one


def project_name(layer: Gimp.Layer) -> str:
    """Of the parasite that holds a painted layer's project, which no longer fits once the layer is resized."""
    return f"gouache-project-{layer.get_width()}x{layer.get_height()}"


def export(image: Gimp.Image, layer: Gimp.Layer, path: str) -> None:
    alone = Gimp.Image.new_with_precision(
        layer.get_width(), layer.get_height(), image.get_base_type(), image.get_precision()
    )
    try:
        alone.undo_disable()
        if image.get_base_type() == Gimp.ImageBaseType.INDEXED:
            alone.set_palette(image.get_palette())
        if (profile := image.get_color_profile()) is not None:
            alone.set_color_profile(profile)
        copy = Gimp.Layer.new_from_drawable(layer, alone)
        alone.insert_layer(copy, None, 0)
        copy.set_lock_position(False)
        copy.set_offsets(0, 0)
        copy.set_visible(True)
        copy.set_opacity(100)
        # PNG has no floats, and its samples must follow the profile's curves.
        if alone.get_precision() not in (Gimp.Precision.U8_NON_LINEAR, Gimp.Precision.U16_NON_LINEAR):
            alone.convert_precision(Gimp.Precision.U16_NON_LINEAR)
        procedure = Gimp.get_pdb().lookup_procedure("file-png-export")
        config = procedure.create_config()
        for name, value in {
            "run-mode": Gimp.RunMode.NONINTERACTIVE,
            "image": alone,
            "file": Gio.File.new_for_path(path),
            "compression": 1,
            "include-color-profile": True,
            "include-thumbnail": False,
        }.items():
            config.set_property(name, value)
        if procedure.run(config).index(0) != Gimp.PDBStatusType.SUCCESS:
            raise Failure(f"GIMP cannot write {path}.")
    finally:
        alone.delete()


def send(errand: Errand, image: Gimp.Image, layer: Gimp.Layer, repeat: bool) -> None:
    if not repeat and (parasite := layer.get_parasite(project_name(layer))) is not None:
        errand.reopen(array("b", parasite.get_data()).tobytes())
    else:
        export(image, layer, str(errand.layer))
    if not Gimp.Selection.is_empty(image):
        place = Gegl.Rectangle.new(*layer.get_offsets()[1:], layer.get_width(), layer.get_height())
        levels = image.get_selection().get_buffer().get(place, 1.0, "Y u8", Gegl.AbyssPolicy.NONE)
        errand.select(place.width, place.height, bytes(levels))


def receive(errand: Errand, image: Gimp.Image, source: Gimp.Layer, offsets: tuple[int, int]) -> None:
    """Adds the painting above its source, which the artist may have deleted or closed meanwhile."""
    painting = Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, Gio.File.new_for_path(str(errand.painting)))
    if painting is None:
        raise Failure("GIMP cannot read the painting.")
    if not image.is_valid():
        Gimp.Display.new(painting.duplicate())
        painting.delete()
        return
    # A copy that changes the precision but not the profile gets wrong colours in GIMP 3.0.
    if painting.get_precision() != image.get_precision():
        painting.convert_precision(image.get_precision())
    layer = Gimp.Layer.new_from_drawable(painting.get_layers()[0], image)
    painting.delete()
    # Finished before it is added, so that adding it is the only undo step.
    layer.set_name("Gouache")
    layer.set_offsets(*offsets)
    layer.add_alpha()
    if errand.project.stat().st_size < LARGEST_PARASITE:
        project = array("b", errand.project.read_bytes())
        layer.attach_parasite(Gimp.Parasite.new(project_name(layer), Gimp.PARASITE_PERSISTENT, project))
    if source.is_valid() and image.get_layer_by_tattoo(source.get_tattoo()) is not None:
        image.insert_layer(layer, source.get_parent(), image.get_item_position(source))
    else:
        image.insert_layer(layer, None, 0)
    Gimp.displays_flush()


def paint(image: Gimp.Image, repeat: bool) -> bool:
    layers = image.get_selected_layers()
    if len(layers) != 1:
        raise Failure("Choose one layer.")
    offsets = layers[0].get_offsets()[1:]
    with closing(Errand()) as errand:
        send(errand, image, layers[0], repeat)
        errand.start(repeat)
        Gimp.progress_init("Painting in Gouache")
        while errand.running():
            Gimp.progress_pulse()
            time.sleep(0.1)
        if not errand.painted():
            return False
        receive(errand, image, layers[0], offsets)
    return True


def run(procedure: Gimp.Procedure, _mode: Gimp.RunMode, image: Gimp.Image, *_rest: object) -> Gimp.ValueArray:
    Gegl.init(None)
    try:
        done = paint(image, repeat=procedure.get_name() == REPEAT)
    except (Failure, OSError) as cause:
        return procedure.new_return_values(Gimp.PDBStatusType.EXECUTION_ERROR, GLib.Error(str(cause)))
    return procedure.new_return_values(Gimp.PDBStatusType.SUCCESS if done else Gimp.PDBStatusType.CANCEL, None)


class Gouache(Gimp.PlugIn):
    def do_query_procedures(self) -> list[str]:
        return [PAINT, REPEAT]

    def do_set_i18n(self, _name: str) -> bool:
        return False

    def do_create_procedure(self, name: str) -> Gimp.Procedure:
        procedure = Gimp.ImageProcedure.new(self, name, Gimp.PDBProcType.PLUGIN, run, None)
        procedure.set_image_types("*")
        procedure.set_sensitivity_mask(Gimp.ProcedureSensitivityMask.DRAWABLE)
        procedure.set_menu_label("Paint with Gouache…" if name == PAINT else "Repeat Last Gouache Look")
        procedure.set_documentation("Turn the layer into a painting", "The painting comes back as a new layer.", name)
        procedure.set_attribution("The Gouache authors", "The Gouache authors", "2026")
        procedure.add_menu_path("<Image>/Filters/Artistic")
        return procedure


Gimp.main(Gouache.__gtype__, sys.argv)
