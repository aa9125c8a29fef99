"""Parses an SVG with Expat, and prints each element's attributes and text on a line."""

import sys
from xml.etree import ElementTree

for element in ElementTree.parse(sys.argv[1]).iter():
    name = element.tag.removeprefix("{http://www.w3.org/2000/svg}")
    attributes = (f"{key}={value[:80]}" for key, value in element.items() if "{" not in key)
    print(name, *attributes, ascii(element.text) if name == "text" else "")
