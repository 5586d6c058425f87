"""The page /greedy: why the problem is hard."""
