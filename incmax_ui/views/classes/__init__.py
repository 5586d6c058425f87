"""The page /classes: Figure 1, the checker, and Propositions 8, 10 and 12."""
