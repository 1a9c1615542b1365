"""From regions to triangles. `shells` gives each field a closed mesh, by one of three methods:

- a height over two axes: a lattice is lifted on to it (`surfaces`), and its edges are bisected (`refining`);
- any other closed form: marching tetrahedra (`marching`) on an adaptive grid (`grid`, `cells`), and then `refining`;
- anything else: marching cubes on an octree (`octree`, `sharpening`), with a counted amount of work.

A chart uses the same grid in two dimensions, or marching squares (`squares`).

`booleans` cuts the solids from those meshes, and `finishing` and `cleaning` make them fit for a file.

Words: a *shell* is the closed mesh of one field. A *fin* is a true, thin part of a region, and a *flap* is a false one
of no thickness, left by a boolean. A *flaw* is a place where the audit found a mesh off by more than the tolerance. A
field is *live* in a cell where its zeros may shape a region.
"""
