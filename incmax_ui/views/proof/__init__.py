"""The page /proof: Theorem 6, case by case."""
