"""What a provision is written with: terms that have a dimension and no number."""
