"""Evaluates the graph of provisions. Each folder imports only those before it: formula,
declarations, arrays, rulebook, evaluation, working."""
