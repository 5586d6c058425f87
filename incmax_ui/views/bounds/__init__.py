"""The page /bounds: Figures 2 and 3."""
