"""Splits a Markdown page into headings, fenced blocks and other lines."""

import itertools
import re
from collections import namedtuple

Heading = namedtuple("Heading", "line text")
Block = namedtuple("Block", "line words text")
Prose = namedtuple("Prose", "line text")


def parse(page):
    lines = enumerate(page.read_text("utf-8").splitlines(), 1)
    for number, line in lines:
        if fence := re.fullmatch(r"( *)(`{3,})([^`]*)", line):
            indent, marks, words = fence.groups()
            body = itertools.takewhile(lambda entry: entry[1].strip() != marks, lines)
            text = "".join(inner.removeprefix(indent) + "\n" for _, inner in body)
            yield Block(number, words.split(), text)
        elif heading := re.fullmatch(r"#+ +(.*)", line):
            yield Heading(number, heading[1])
        else:
            yield Prose(number, line)
