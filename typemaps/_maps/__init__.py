"""Type maps: the solids of a box of dimensions, and their files."""
