"""Says whether two PNGs look alike when both are shrunk, which hides their sizes and palettes."""

import sys

from PIL import Image, ImageChops, ImageStat

SIDE, TOLERANCE = 40, 8

first, second = (Image.open(path).convert("RGB").resize((SIDE, SIDE), Image.Resampling.BOX)
                 for path in sys.argv[1:])
difference = max(ImageStat.Stat(ImageChops.difference(first, second)).rms)
print(sys.argv[1], "is alike" if difference <= TOLERANCE else f"differs by {difference:.1f}")
