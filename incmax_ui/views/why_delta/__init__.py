"""The page /why_delta: any growth factor against its adversary."""
