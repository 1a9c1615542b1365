"""The papers that a mechanism is built from: its steps, tools and notes, as a page with pictures and as text."""
