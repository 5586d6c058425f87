"""The page /lower_bound: Theorem 7."""
