"""File formats, and writing folders of them so that nothing is lost."""
