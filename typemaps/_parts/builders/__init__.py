"""How each family's links and frame are shaped."""
