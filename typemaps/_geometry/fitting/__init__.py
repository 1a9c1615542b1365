"""A tagged triangle mesh as smooth faces and edges, one face for each patch. Plain arrays, with no CAD kernel."""
