"""Regions as boolean expressions over fields, and their solids and outlines. Knows nothing of linkages."""
