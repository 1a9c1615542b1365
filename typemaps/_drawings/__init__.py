"""Pictures of one linkage."""
