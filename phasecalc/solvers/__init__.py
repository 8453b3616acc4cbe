"""Numerical methods. They know the model interface, and no model by name."""
