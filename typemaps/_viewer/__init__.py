"""A map as the browser draws it, and the built scripts. Their source is in web/."""
