"""A mechanism's files: solids, drawings, the assembly guide and pictures."""
