"""Shrinks a program by deleting lines, for as long as it still shows its fault."""

from collections.abc import Callable


def item_end(lines: list[str], start: int) -> int | None:
    """Just after the line that closes the braces that line `start` opens."""
    depth = 0
    for end in range(start, len(lines)):
        depth += lines[end].count("{") - lines[end].count("}")
        if depth <= 0:
            return end + 1 if depth == 0 else None
    return None


def reduce(text: str, shows_fault: Callable[[str], bool]) -> str:
    lines, size = text.splitlines(keepends=True), None
    while size != len(lines):
        size = len(lines)
        # From the end, so that a name's uses go before its declaration, and outer items first.
        starts = sorted(range(size), key=lambda at: (len(lines[at]) - len(lines[at].lstrip()), -at))
        for start in starts:
            end = item_end(lines, start) if lines[start] else None
            if end is None:
                continue
            without = lines[:start] + [""] * (end - start) + lines[end:]
            unwrapped = ["" if at in (start, end - 1) else line for at, line in enumerate(lines)]
            for smaller in [without] + [unwrapped] * (end - start > 2):
                if shows_fault("".join(smaller)):
                    lines = smaller
                    break
        lines = [line for line in lines if line]
    return "".join(lines)
