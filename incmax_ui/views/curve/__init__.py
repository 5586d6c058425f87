"""The page /curve: f(π(C)) against OPT(C)."""
