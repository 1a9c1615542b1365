"""A mechanism's files: solids, drawings, papers and pictures."""
