"""Physics only: equations of state, mixing rules, the ideal gas and the solid."""
