"""Decodes a PNG with Pillow, and prints its size and then its rows, or its colours if it is big."""

import sys

from PIL import Image

with Image.open(sys.argv[1], formats=["PNG"]) as unchecked:
    unchecked.verify()
image = Image.open(sys.argv[1]).convert("RGB")
print(image.width, "by", image.height)
if image.width * image.height <= 64:
    for y in range(image.height):
        print(*(bytes(image.getpixel((x, y))).hex() for x in range(image.width)))
else:
    colours = image.getcolors(image.width * image.height)
    print(len(colours), "colours")
    for count, colour in sorted(colours, reverse=True)[:8]:
        print(count, "of", bytes(colour).hex())
    print("dark within", image.convert("L").point(lambda grey: grey < 128).getbbox())
