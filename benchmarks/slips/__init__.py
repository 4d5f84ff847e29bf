"""A benchmark of `checker review`: everyday slips, seeded into longhand calculations."""
