"""What the plugins and editions hold. No model is needed."""
