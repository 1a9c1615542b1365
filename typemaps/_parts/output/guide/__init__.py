"""The assembly guide: its steps, tools and notes, as a page with pictures and as text."""
