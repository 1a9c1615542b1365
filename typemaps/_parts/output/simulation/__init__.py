"""A mechanism for simulators: one rig of links, joints and masses, written as MJCF or URDF."""
