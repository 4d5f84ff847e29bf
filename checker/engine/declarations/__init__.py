"""What a plugin can add, and the hooks through which it does."""
