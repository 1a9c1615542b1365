"""Bought parts, and the joints that are made of them."""
