"""The page /editor: your own instance."""
