"""Reading, validating and finding cards, and building models from them."""
