"""All that touches CadQuery or OpenCascade. It takes dimensions, arrays and poses, and knows nothing of linkages.

Only `assemblies` imports CadQuery, which takes longer than a whole map.
"""
