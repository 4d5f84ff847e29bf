"""The plugins and editions that are in force, and what each name means under them."""
