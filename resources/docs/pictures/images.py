"""Joins and shrinks the manual's pictures: images.py row|stack OUT PART PART, or images.py shrink FILE..."""
import sys

from PIL import Image


def join(out: str, first: Image.Image, second: Image.Image, corner: tuple[int, int]) -> None:
    whole = Image.new("RGB", (corner[0] + second.width, corner[1] + second.height), "white")
    whole.paste(first)
    whole.paste(second, corner)
    whole.save(out)


def shrink(path: str) -> None:
    """The program embeds every picture, and one with a palette takes a third of the bytes."""
    with Image.open(path) as picture:
        small = picture.convert("RGB").quantize(256, Image.Quantize.LIBIMAGEQUANT)
    small.save(path, optimize=True)


def main() -> None:
    command, *paths = sys.argv[1:]
    if command == "shrink":
        for path in paths:
            shrink(path)
    else:
        first, second = map(Image.open, paths[1:])
        join(paths[0], first, second, (first.width, 0) if command == "row" else (0, first.height))


if __name__ == "__main__":
    main()
