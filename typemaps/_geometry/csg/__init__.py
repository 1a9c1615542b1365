"""The shapes of a mechanism's parts: described once, then built as exact solids or as meshes."""
