"""One colour per region and link, throughout the product (Okabe and Ito's set for colour-blind readers)."""

_BLUE, _SKY, _GREEN, _YELLOW = "#0072B2", "#56B4E9", "#009E73", "#F0E442"
_ORANGE, _VERMILION, _PURPLE, _GREY = "#E69F00", "#D55E00", "#CC79A7", "#BBBBBB"

_REGIONS = {
    _BLUE: ("C-C", "GCCC", "crank", "I-C", "O-C"),
    _VERMILION: ("C-R", "GCRR"),
    _GREEN: ("R-C", "GRRC"),
    _YELLOW: ("R-R", "GRCR", "rocker", "I-R", "O-R"),
    _GREY: ("NC", "I-N", "O-N"),
    _ORANGE: ("0-rocker", "RRR2"),
    _PURPLE: ("pi-rocker", "RRR4"),
    _SKY: ("RRR3",),
    "#332288": ("RRR1",),
}
REGION_COLOURS = {name: colour for colour, names in _REGIONS.items() for name in names}
LINK_COLOURS = {"ground": "#7F7F7F", "input": _VERMILION, "coupler": _BLUE, "output": _GREEN}
# Level surfaces and contours, in the order asked for: dark, so that they show against every region.
LEVEL_COLOURS = ("#882255", "#332288", "#117733", "#000000", "#AA4499", "#999933")
