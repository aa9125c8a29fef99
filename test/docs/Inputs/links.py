"""Checks that each relative link in Markdown pages leads to a file, and to a heading if it has one.

    links.py PAGE...
"""

import re
import sys
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

from pages import Block, Heading, parse


def anchors(page):
    """As GitHub makes them."""
    counts = Counter(re.sub(r"[^\w -]", "", part.text.lower()).replace(" ", "-")
                     for part in parse(page) if isinstance(part, Heading))
    return {f"{name}-{n}" if n else name for name, count in counts.items() for n in range(count)}


def links(page):
    for part in parse(page):
        if not isinstance(part, Block):
            text = re.sub(r"(`+).+?\1", "", part.text)
            for target in re.findall(r'(?:\]\(|\b(?:src|href)="|^\[[^]]+\]: +)([^ )"]+)', text):
                if not re.match(r"\w+:", target):
                    yield part.line, target


def main():
    total, failed = 0, False
    for page in map(Path, sys.argv[1:]):
        for line, target in links(page):
            total += 1
            name, _, anchor = unquote(target).partition("#")
            path = page.parent / name if name else page
            names_heading = anchor and path.suffix == ".md"
            if not path.exists() or (names_heading and anchor not in anchors(path)):
                print(f"{page}:{line}: {target} leads nowhere")
                failed = True
    print(total, "links")
    return failed or total == 0


sys.exit(main())
