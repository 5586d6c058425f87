"""What all of the core stands on: exact numbers, their spelling, and limits on size and time."""
