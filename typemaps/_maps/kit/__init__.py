"""`build --kit`: a map as pieces to print, which go into a tray and come out again. Lengths are mm."""
