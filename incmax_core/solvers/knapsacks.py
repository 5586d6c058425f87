"""Most valuable packings of one knapsack."""
