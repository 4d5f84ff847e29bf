"""Mutation testing of rules/ and codes/. See docs/development/mutation.md."""
