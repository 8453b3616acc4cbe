"""What users type and save: quantities, ranges and tables."""
