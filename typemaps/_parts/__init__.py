"""A linkage as parts that can be made, swept through its motion for collisions."""
