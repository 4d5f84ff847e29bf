"""The arithmetic under a result, ready to print."""
