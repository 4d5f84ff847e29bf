"""The forces in steel members, combined and held against their strengths."""
