"""Design charts. A `Cut` is a plane of linkages, a `Section` its regions and curves, and a `Page` their plot."""
