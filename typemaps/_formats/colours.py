"""Colours as files and renderers take them."""


def rgb(colour: str) -> tuple[float, float, float]:
    """Red, green and blue of "#RRGGBB", each from 0 to 1."""
    red, green, blue = bytes.fromhex(colour[1:])
    return red / 255, green / 255, blue / 255


def paled(colour: str) -> str:
    """Mostly white, for what a picture shows only as a background."""
    return "#" + bytes(round(255 - 0.3 * (255 - part)) for part in bytes.fromhex(colour[1:])).hex().upper()
