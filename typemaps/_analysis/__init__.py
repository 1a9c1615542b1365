"""Types, ranges, measures and requirements, for any family."""
