"""The page /accountability: Definition 1."""
