"""Tagged triangle meshes as STEP bodies, with one face for each smooth patch."""
