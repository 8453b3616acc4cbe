"""Each command as a function from a system and its states to result tables."""
