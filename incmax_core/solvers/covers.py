"""Maximum coverage for every number of sets."""
