"""The page /phases: how Scaling builds its order."""
