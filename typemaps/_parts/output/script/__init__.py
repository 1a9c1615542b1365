"""model.py: a CadQuery script that needs no typemaps, written out from the shapes that are swept and exported."""
