"""A reading of docs/graphics.md, a pixel at a time, that writes random work for commands.s.

    model.py SEED COUNT COMMANDS EXPECTED
"""

import math
import random
import sys

RULES = {
    "copy": lambda s, d: s,
    "not": lambda s, d: 1 - s,
    "rand": lambda s, d: s & d,
    "nand": lambda s, d: 1 - (s & d),
    "ror": lambda s, d: s | d,
    "nor": lambda s, d: 1 - (s | d),
    "xor": lambda s, d: s ^ d,
    "xnor": lambda s, d: 1 - (s ^ d),
}
MAXINT = 2**31 - 1


def divide(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def sign(n):
    return -1 if n < 0 else 1


class Image:
    """A window on `bits`, which is indexed by plane, y and x. A pixel is a list of bits."""

    def __init__(self, bits, width, height, x, y, first, depth):
        self.bits, self.width, self.height = bits, width, height
        self.x, self.y, self.first, self.depth = x, y, first, depth

    @staticmethod
    def new(width, height, pixel):
        bits = [[[bit] * width for _ in range(height)] for bit in pixel]
        return Image(bits, width, height, 0, 0, 0, len(pixel))

    def __getitem__(self, place):
        x, y, k = place
        return self.bits[self.first + k][self.y + y][self.x + x]

    def __setitem__(self, place, bit):
        x, y, k = place
        self.bits[self.first + k][self.y + y][self.x + x] = bit

    def has(self, x, y):
        return 0 <= x < self.width and 0 <= y < self.height

    def places(self):
        return [(x, y, k) for y in range(self.height) for x in range(self.width)
                for k in range(self.depth)]

    def edges(self):
        return 0, self.width - 1, 0, self.height - 1

    def checksum(self):
        total = 0
        for place in self.places():
            total = (3 * total + self[place]) % 100000007
        return total

    def lay(self, rule, source):
        read = {(x, y, k): source[x, y, k] for x, y, k in source.places()
                if self.has(x, y) and k < self.depth}
        for place, bit in read.items():
            self[place] = RULES[rule](bit, self[place])

    def mark(self, one, two, pixel, style=0):
        for x, y in segment(self.edges(), one, two):
            for k in range(self.depth):
                written = pixel[k] if style == 0 and k < len(pixel) else 0
                self[x, y, k] = written if style in (0, 1) else 1 - self[x, y, k]


def clip(edges, one, two):
    ends = [one, two]
    while True:
        beyond = [(x < edges[0], x > edges[1], y < edges[2], y > edges[3]) for x, y in ends]
        if any(a and b for a, b in zip(*beyond)):
            return None
        if not any(beyond[0] + beyond[1]):
            return ends
        end = 0 if any(beyond[0]) else 1
        side = beyond[end].index(True)
        edge = edges[side]
        (x1, y1), (x2, y2) = ends
        if side < 2:
            ends[end] = edge, y1 + divide((y2 - y1) * (edge - x1), x2 - x1)
        else:
            ends[end] = x1 + divide((x2 - x1) * (edge - y1), y2 - y1), edge


def segment(edges, one, two):
    ends = clip(edges, one, two)
    if not ends:
        return []
    across, up = (abs(a - b) for a, b in zip(*ends))
    n, m = max(across, up), min(across, up)
    if n == 0:
        return ends[:1]
    (x1, y1), (x2, y2) = sorted(ends, key=lambda end: end[0] if across == n else -end[1])
    steps = [(k, (2 * k * m + n - 1) // (2 * n)) for k in range(n + 1)]
    if across != n:
        steps = [(b, a) for a, b in steps]
    return [(x1 + sign(x2 - x1) * a, y1 + sign(y2 - y1) * b) for a, b in steps]


def points(picture, matrix=(1, 0, 0, 1, 0, 0), colour=None):
    """Each is x, y, its colour, and whether it is joined to the one before."""
    a, b, c, d, e, f = matrix
    match picture:
        case 0, x, y:
            return [(a * x + c * y + e, b * x + d * y + f, colour or [1], False)]
        case (1 | 2) as form, left, right:
            before, after = points(left, matrix, colour), points(right, matrix, colour)
            if form == 2 and before and after:
                after[0] = (*after[0][:3], True)
            return before + after
        case 3, inner, u, v:
            return points(inner, (u * a, u * b, v * c, v * d, e, f), colour)
        case 4, inner, u, v:
            return points(inner, (a, b, c, d, u * a + v * c + e, u * b + v * d + f), colour)
        case 5, inner, u:
            cos, sin = math.cos(u * (math.pi / 180)), math.sin(u * (math.pi / 180))
            turned = cos * a - sin * c, cos * b - sin * d, sin * a + cos * c, sin * b + cos * d
            return points(inner, (*turned, e, f), colour)
        case 6, inner, pixel:
            return points(inner, matrix, colour or pixel)
    return []


def landings(picture, window, edges):
    """Each is a spot, the spot that it is joined to or None, and its colour."""
    (xmin, xmax, ymin, ymax), (left, right, bottom, top) = window, edges
    g, h = (right - left) / (xmax - xmin), (top - bottom) / (ymax - ymin)
    before = None
    for x, y, colour, joined in points(picture):
        spot = (math.floor(g * x + (left - xmin * g + 0.5)),
                math.floor(h * y + (bottom - ymin * h + 0.5)))
        if not joined or spot != before:
            yield spot, before if joined else None, colour
        before = spot


class Session:
    """Each command does its work on the model and gives its words."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.between = self.random.randint
        self.images = [Image.new(1, 1, [0]) for _ in range(3)]
        self.whole = self.images[0]
        self.output = []

    def pixel(self):
        return [self.between(0, 1) for _ in range(self.between(1, 4))]

    def spot(self, image):
        return self.between(0, image.width - 1), self.between(0, image.height - 1)

    def part(self, size, step=1):
        start = self.random.choice([0, self.random.randrange(0, size, step),
                                    self.between(0, size - 1)])
        return start, self.random.choice([size - start, self.between(1, size - start)])

    def window(self, slot=None):
        slot = self.between(0, 2) if slot is None else slot
        self.whole = whole = self.images[slot]
        (x, width), (y, height) = self.part(whole.width, 32), self.part(whole.height)
        numbers = width, height, x, y, *self.part(whole.depth)
        return Image(whole.bits, *numbers), (slot, *numbers)

    def picture(self, size):
        def number():
            return self.between(-24, 24) / 8

        if size <= 1:
            return (7,) if self.between(0, 3) == 0 else (0, number(), number())
        form = self.random.choice([1, 1, 2, 2, 2, 2, 3, 4, 5, 6])
        if form <= 2:
            left = self.between(0, size)
            return form, self.picture(left), self.picture(size - left)
        rest = {5: (self.between(-400, 400),), 6: (self.pixel(),)}.get(form, (number(), number()))
        return form, self.picture(size - 1), *rest

    def view(self):
        return tuple(side * self.between(1, 20) / 4 for side in (-1, 1, -1, 1))

    def image(self, slot=None):
        slot = self.between(0, 2) if slot is None else slot
        width, height = self.random.choice(
            [(self.between(1, 40), self.between(1, 24)), (self.between(30, 100), 5),
             (32 * self.between(1, 4), 3), (self.between(400, 700), 2)])
        pixel = self.pixel()
        self.whole = self.images[slot] = image = Image.new(width, height, pixel)
        dots = [(self.pixel(), *self.spot(image)) for _ in range(width * height)]
        for dot, x, y in dots:
            for k, bit in enumerate(dot[:image.depth]):
                image[x, y, k] = bit
        return "image", slot, width, height, pixel, len(dots), *dots

    def raster(self):
        rule = self.random.choice(list(RULES))
        shared = self.random.choice([None, self.between(0, 2)])
        (source, source_words), (target, target_words) = self.window(shared), self.window(shared)
        target.lay(rule, source)
        return "raster", rule, source_words, target_words

    def copy(self):
        self.whole, words = self.window()
        return "copy", words

    def store(self):
        image, words = self.window()
        plane, value = self.between(0, image.depth - 1), self.between(-MAXINT, MAXINT)
        x, y = self.spot(self.whole)
        for column in range(x - x % 32, min(x - x % 32 + 32, self.whole.width)):
            self.whole[column, y, image.first + plane] = value >> (31 - column % 32) & 1
        index = 1 + (self.whole.height - 1 - y) * ((self.whole.width + 31) // 32) + x // 32
        return "store", words, plane, index, value

    def fill(self):
        image, words = self.window()
        pixel, start = self.pixel(), self.spot(image)
        waiting = [start]
        while waiting:
            x, y = waiting.pop()
            if image.has(x, y) and image[x, y, 0] != pixel[0]:
                image[x, y, 0] = pixel[0]
                waiting += [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
        return "fill", words, pixel, start

    def line_end(self):
        image, words = self.window()
        pixel, start, direction = self.pixel(), self.spot(image), self.between(0, 7)
        (x, y), (dx, dy) = start, [(-1, 0), (1, 0), (0, -1), (0, 1)][direction // 2]
        while image.has(x, y) and any(image[x, y, k] != bit
                                      for k, bit in enumerate(pixel[:image.depth])):
            x, y = x + dx, y + dy
        if direction % 2 and not image.has(x, y):
            x, y = x - dx, y - dy
        self.output.append(f"{x if direction < 4 else y}  ")
        return "line.end", words, pixel, start, direction

    def near(self, image):
        return self.between(-9, image.width + 9), self.between(-9, image.height + 9)

    def pnx_line(self):
        image, words = self.window()
        far = tuple(self.random.choice([MAXINT, -MAXINT - 1, self.between(-MAXINT, MAXINT)])
                    for _ in range(2))
        one, two = self.random.choice([
            (self.spot(image), self.spot(image)), (self.near(image), self.near(image)),
            (far, self.near(image)), (far, (-1 - far[0], -1 - far[1]))])
        pixel, style = self.pixel(), self.between(-1, 2)
        image.mark(one, two, pixel, style)
        return "pnx.line", words, one, two, pixel, style

    def line(self):
        image, words = self.window()
        one, two = self.near(image), self.near(image)
        spacing = self.between(-3, 3), self.between(-1, 1)
        order = 1 if abs(two[0] - one[0]) > abs(two[1] - one[1]) else -1
        start, end, sizes = one[::order], two[::order], [abs(s) for s in spacing[::order]]
        n, m = abs(end[0] - start[0]), abs(end[1] - start[1])
        u, v = sizes
        for k in range(n + 1 if n else 0):
            v += m / n
            if u >= sizes[0] and v >= sizes[1]:
                u = v = 0
                x, y = (start[0] + sign(end[0] - start[0]) * k,
                        start[1] + sign(end[1] - start[1]) * math.floor(k * (m / n)))[::order]
                if 0 < x < image.width and 0 < y < image.height:
                    image.mark((x, y), (x, y), [], 2)
            u += 1
        return "line", words, one, two, spacing

    def draw(self):
        image, words = self.window()
        picture, view = self.picture(12), self.view()
        for (x, y), before, colour in landings(picture, view, image.edges()):
            image.mark((x, y), before or (x + 1, y), colour)
        return "draw", words, picture, view

    def postscript(self):
        picture, view, page = self.picture(12), self.view(), (29, 562, 29, 814)
        self.output += ["%!PS-Adobe-2.0", "newpath", "0 setlinewidth"]
        for spot, before, _ in landings(picture, view, page):
            ends = clip(page, before or spot, spot) or []
            self.output += [f"{x} {y} {verb}" for (x, y), verb in zip(ends, ("moveto", "lineto"))]
        self.output += ["stroke", "showpage"]
        return "postscript", picture, view


def spell(word):
    if isinstance(word, tuple):
        return " ".join(map(spell, word))
    if isinstance(word, list):
        return f"{sum(bit << k for k, bit in enumerate(word))} {len(word)}"
    return f'"{word}"' if isinstance(word, str) else str(word)


def main():
    seed, count, commands_path, expected_path = sys.argv[1:]
    s = Session(int(seed))
    choices = [s.image, s.copy, s.store, s.postscript] + 8 * [s.raster]
    choices += 2 * [s.fill, s.line_end, s.pnx_line, s.line, s.draw]
    with open(commands_path, "w") as commands, open(expected_path, "w") as expected:
        for step in range(int(count)):
            print(spell(s.image(step) if step < 3 else s.random.choice(choices)()), file=commands)
            s.output.append(f"{s.whole.checksum()}  ")
        print(*s.output, sep="\n", file=expected)


main()
