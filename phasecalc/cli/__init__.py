"""The command line, which only parses options and wires the other packages together."""
