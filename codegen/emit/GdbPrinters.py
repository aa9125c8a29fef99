"""Shows S-algol values in gdb. salc -g embeds this file; DebugTypes.cpp names the types."""

from collections.abc import Iterator
from typing import Any

import gdb

ESCAPES = {"\n": "'n", "\t": "'t", "\b": "'b", "\f": "'p", "\r": "'o", '"': "'\"", "'": "''"}
MOST_STRUCTURES = 8


def quote(address: int, length: int) -> str:
    """The bytes as a literal, cut at gdb's `print elements`."""
    shown = min(length, gdb.parameter("print elements") or length)
    data = bytes(gdb.selected_inferior().read_memory(address, shown)) if shown else b""
    text = "".join(map(escape, data.decode("utf-8", "surrogateescape")))
    return f'"{text}"' + ("..." if shown < length else "")


def escape(character: str) -> str:
    if character in ESCAPES:
        return ESCAPES[character]
    if character.isprintable() and character.encode(gdb.host_charset(), "ignore"):
        return character
    return "".join(f"<{byte:02X}>" for byte in character.encode("utf-8", "surrogateescape"))


def show_text(value: gdb.Value) -> str:
    first, last = value.type.strip_typedefs().range()
    address = int(value[first].address)
    # The empty string is described as one zero byte.
    return quote(address, 0 if first == last and value[first] == 0 else last - first + 1)


def show_slice(value: gdb.Value) -> str:
    if any(value[name].is_optimized_out for name in ("buffer", "offset", "length")):
        return "<optimized out>"
    length = int(value["length"])
    if length == 0:
        return '""'
    return quote(int(value["buffer"]["bytes"].address) + int(value["offset"]), length)


def show_closure(value: gdb.Value) -> str:
    if value["code"].is_optimized_out:
        return "<optimized out>"
    block = gdb.block_for_pc(int(value["code"]))
    while block and block.superblock and not block.superblock.is_static:
        block = block.superblock
    name = block.function.name if block and block.function else ""
    return f"procedure {name.removeprefix('.adapter of ') or value['code']}"


def show_pntr(pntr: gdb.Value) -> str:
    """Follows fields to a few structures, and to none twice. The rest are shown by address."""
    seen: set[int] = set()

    def show(value: gdb.Value) -> str:
        trademark = int(value.cast(gdb.lookup_type("unsigned int").pointer()).dereference())
        if trademark == 0:
            return "nil"
        address = int(value)
        try:
            layout = gdb.lookup_type(f"trademark_{trademark}").strip_typedefs()
        except gdb.error:
            return f"<structure at {address:#x}>"
        if not layout.fields():
            return str(layout.tag)
        if address in seen or len(seen) == MOST_STRUCTURES:
            return f"<{layout.tag} at {address:#x}>"
        seen.add(address)
        fields = value.cast(layout.pointer()).dereference()
        shown = (f"{name} = {show_field(fields[name])}" for name in layout.keys())
        return f"{layout.tag}({', '.join(shown)})"

    def show_field(value: gdb.Value) -> str:
        if value.type.name == "pntr":
            return show(value)
        return Vector(value).to_string() if is_vector(value.type) else str(value)

    return show(pntr)


def is_vector(kind: gdb.Type) -> bool:
    kind = kind.strip_typedefs()
    return bool(kind.code == gdb.TYPE_CODE_REF and kind.target().tag == "salgol_vector")


class Vector:
    """Reads only the elements that gdb asks for, so a vector may be of any size."""

    def __init__(self, value: gdb.Value) -> None:
        self.vector = value.referenced_value()
        self.lower = int(self.vector["lwb"])
        self.upper = self.lower + int(self.vector["count"]) - 1

    def to_string(self) -> str:
        return f"vector {self.lower}::{self.upper}"

    def children(self) -> Iterator[tuple[str, gdb.Value]]:
        elements = self.vector["elements"]
        first = elements.address.cast(elements.type.target().pointer())
        for index in range(self.lower, self.upper + 1):
            yield f"[{index}]", (first + (index - self.lower)).dereference()


class Text:
    def __init__(self, text: str) -> None:
        self.text = text

    def to_string(self) -> str:
        return self.text


SHOWN_BY_NAME = {"string": show_text, "pntr": show_pntr}
SHOWN_BY_TAG = {"string_slice": show_slice, "salgol_closure": show_closure}


def find_printer(value: gdb.Value) -> Any:
    """Leaves to gdb whatever cannot be read, such as a global that has no value yet."""
    show = SHOWN_BY_NAME.get(value.type.name) or SHOWN_BY_TAG.get(value.type.strip_typedefs().tag)
    try:
        if show:
            return Text(show(value))
        return Vector(value) if is_vector(value.type) else None
    except (gdb.error, RuntimeError):
        return None


gdb.current_objfile().pretty_printers.append(find_printer)
