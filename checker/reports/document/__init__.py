"""The calculation package: one document, which HTML and PDF both print."""
