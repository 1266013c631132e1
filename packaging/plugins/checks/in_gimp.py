"""Works the plug-in as an artist would, from a batch script in GIMP's real window."""

import threading
import time
import traceback
from collections.abc import Callable

import gi

gi.require_version("Gegl", "0.4")
gi.require_version("Gimp", "3.0")
from gi.repository import Gegl, Gimp, Gio

import desk
from desk import EDITOR, H, HEIGHT, W, WIDTH, X, Y

GIMP = " layers?.* GIMP$"  # the title of its window
SUCCESS, CANCEL = Gimp.PDBStatusType.SUCCESS, Gimp.PDBStatusType.CANCEL


def wait_until(condition: Callable[[], object]) -> None:
    limit = time.monotonic() + 600
    while not condition():
        assert time.monotonic() < limit, f"waited in vain at line {condition.__code__.co_firstlineno}"
        time.sleep(0.2)


def new_image(picture: bytes = desk.photo()) -> tuple[Gimp.Image, Gimp.Layer]:
    image = Gimp.Image.new(WIDTH, HEIGHT, Gimp.ImageBaseType.RGB)
    for name in ("Photo", "Top"):
        layer = Gimp.Layer.new(image, name, W, H, Gimp.ImageType.RGBA_IMAGE, 100, Gimp.LayerMode.NORMAL)
        image.insert_layer(layer, None, 0)
    source = image.get_layer_by_name("Photo")
    source.set_offsets(X, Y)
    buffer = source.get_buffer()
    buffer.set(Gegl.Rectangle.new(0, 0, W, H), "R'G'B'A u8", picture)
    buffer.flush()
    image.set_selected_layers([source])
    return image, source


def names(image: Gimp.Image) -> list[str]:
    return [layer.get_name() for layer in reversed(image.get_layers())]


def pixels(layer: Gimp.Layer, encoding: str = "R'G'B'A u8") -> bytes:
    return bytes(layer.get_buffer().get(Gegl.Rectangle.new(0, 0, W, H), 1.0, encoding, Gegl.AbyssPolicy.NONE))


def call(name: str, image: Gimp.Image) -> Gimp.PDBStatusType:
    procedure = Gimp.get_pdb().lookup_procedure(name)
    config = procedure.create_config()
    config.set_property("run-mode", Gimp.RunMode.INTERACTIVE)
    config.set_property("image", image)
    config.set_core_object_array("drawables", image.get_selected_layers())
    return procedure.run(config).index(0)


def paint(image: Gimp.Image, *keys: str, first: Callable[[], object] = lambda: None) -> Gimp.PDBStatusType:
    def artist() -> None:
        wait_until(lambda: desk.window(EDITOR))
        first()
        if keys:
            desk.press(EDITOR, *keys)

    threading.Thread(target=artist, daemon=True).start()
    return call("gouache-paint", image)


def last_error() -> str:
    return str(Gimp.get_pdb().get_last_error())


def repeat_with_no_last_look_says_so() -> None:
    assert call("gouache-repeat", new_image()[0]) != SUCCESS
    assert "no look to repeat" in last_error(), last_error()


def done_adds_a_layer_in_place_as_one_undo_step() -> None:
    image, source = new_image()
    display = Gimp.Display.new(image)
    assert paint(image, "ctrl+Return") == SUCCESS, last_error()
    assert names(image) == ["Photo", "Gouache", "Top"], names(image)
    painting = image.get_layer_by_name("Gouache")
    assert (*painting.get_offsets()[1:], painting.get_width(), painting.get_height()) == (X, Y, W, H)
    assert pixels(source) == desk.photo() != pixels(painting)
    desk.press(GIMP, "ctrl+z")
    wait_until(lambda: names(image) == ["Photo", "Top"])
    assert source.get_offsets()[1:] == (X, Y), "no more than that is undone"
    display.delete()


def gimp_goes_on_meanwhile_and_a_painting_outlives_its_layer() -> None:
    image, _ = new_image()
    display = Gimp.Display.new(image)

    def delete_the_layer() -> None:
        desk.press(GIMP, "alt+l", "d")
        wait_until(lambda: desk.window(" 1" + GIMP))

    assert paint(image, "ctrl+Return", first=delete_the_layer) == SUCCESS, last_error()
    assert names(image) == ["Top", "Gouache"], names(image)
    display.delete()


def cancel_changes_nothing() -> None:
    image, _ = new_image()
    image.clean_all()
    assert paint(image, "alt+f", "l") == CANCEL, last_error()
    assert names(image) == ["Photo", "Top"] and not image.is_dirty()


def a_saved_and_moved_painting_reopens_its_project() -> None:
    image, _ = new_image()
    assert paint(image, "alt+3", "ctrl+Return") == SUCCESS, last_error()
    first = pixels(image.get_layer_by_name("Gouache"))
    image.get_layer_by_name("Gouache").set_offsets(7, 9)
    file = Gio.File.new_for_path(str(desk.SCRATCH / "saved.xcf"))
    assert Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, file, None)
    image = Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, file)
    image.set_selected_layers([image.get_layer_by_name("Gouache")])
    assert paint(image, "ctrl+Return") == SUCCESS, last_error()
    again = image.get_layers()[1]
    assert len(names(image)) == 4 and again.get_offsets()[1:] == (7, 9) and pixels(again) == first

    image, _ = new_image()
    assert call("gouache-repeat", image) == SUCCESS, last_error()
    assert pixels(image.get_layer_by_name("Gouache")) == first, "it is the last look too"


def only_the_selection_comes_back() -> None:
    image, _ = new_image()
    image.select_rectangle(Gimp.ChannelOps.REPLACE, 0, Y + 10, X + 40, 30)
    assert paint(image, "ctrl+Return") == SUCCESS, last_error()
    alpha = pixels(image.get_layer_by_name("Gouache"))[3::4]
    assert alpha == bytes(255 * (x < 40 and 10 <= y < 40) for y in range(H) for x in range(W))


def colours_survive_every_depth_and_profile() -> None:
    desk.repeat_no_stages()
    depths = Gimp.Precision
    adobe, linear = Gimp.ColorProfile.new_rgb_adobe(), Gimp.ColorProfile.new_rgb_srgb_linear()
    conversions: list[tuple[Gimp.Precision, Callable[[Gimp.Image], object]]] = [
        (depths.U16_NON_LINEAR, lambda image: None),
        (depths.U16_NON_LINEAR, lambda image: image.convert_color_profile(adobe, 1, False)),
        (depths.U8_NON_LINEAR, lambda image: image.convert_color_profile(adobe, 1, False)),
        (depths.FLOAT_LINEAR, lambda image: None),
        (depths.FLOAT_LINEAR, lambda image: image.convert_color_profile(adobe, 1, False)),
        (depths.U16_LINEAR, lambda image: image.convert_color_profile(linear, 1, False)),
        (depths.U8_NON_LINEAR, lambda image: image.convert_grayscale()),
        (depths.U8_NON_LINEAR, lambda image: image.convert_indexed(0, 0, 16, False, False, "")),
    ]
    for number, (depth, convert) in enumerate(conversions):
        image, source = new_image()
        if depth != image.get_precision():
            image.convert_precision(depth)
        convert(image)
        assert call("gouache-repeat", image) == SUCCESS, last_error()
        painting = image.get_layer_by_name("Gouache")
        assert image.get_precision() == depth and painting.get_bpp() == source.get_bpp(), number
        difference = desk.difference(pixels(painting), pixels(source))
        assert difference <= 1, (number, difference)
        assert number > 0 or pixels(painting, "R'G'B'A u16") == pixels(source, "R'G'B'A u16")


def a_layer_in_a_group_keeps_its_place_and_transparency() -> None:
    image, source = new_image(desk.veil())
    group = Gimp.GroupLayer.new(image, "Group")
    image.insert_layer(group, None, 0)
    image.reorder_item(source, group, 0)
    image.set_selected_layers([source])
    assert call("gouache-repeat", image) == SUCCESS, last_error()
    assert [layer.get_name() for layer in group.get_children()] == ["Gouache", "Photo"]
    assert pixels(group.get_children()[0]) == desk.veil()


def a_missing_or_crashed_editor_gives_a_message() -> None:
    image, _ = new_image()
    with desk.editor_missing():
        assert call("gouache-paint", image) != SUCCESS
    assert "no longer at /moved/away/gouache" in last_error(), last_error()
    assert paint(image, first=desk.crash_editor) != SUCCESS
    assert "stopped unexpectedly" in last_error(), last_error()
    assert names(image) == ["Photo", "Top"]


Gegl.init(None)
try:
    for check in (
        repeat_with_no_last_look_says_so,
        done_adds_a_layer_in_place_as_one_undo_step,
        gimp_goes_on_meanwhile_and_a_painting_outlives_its_layer,
        cancel_changes_nothing,
        a_saved_and_moved_painting_reopens_its_project,
        only_the_selection_comes_back,
        colours_survive_every_depth_and_profile,
        a_layer_in_a_group_keeps_its_place_and_transparency,
        a_missing_or_crashed_editor_gives_a_message,
    ):
        check()
        assert not desk.errands()
        desk.report(f"GIMP: {check.__name__.replace('_', ' ')}")
    desk.report(f"All passed in GIMP {Gimp.version()}.")
except Exception:
    desk.report(traceback.format_exc())
