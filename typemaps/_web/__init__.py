"""What runs in a browser: the viewer of map.html, and the explorer. The scripts in static/ are built from web/."""
