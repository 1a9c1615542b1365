"""All that touches CadQuery or OpenCascade. Internal to typemaps: it takes dimensions, arrays and poses."""
