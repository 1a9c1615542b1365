"""One linkage with its start, its place and its loads: how it is given, stored and driven."""
