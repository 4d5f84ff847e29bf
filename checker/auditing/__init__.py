"""An audit, and the ledger that it gives."""
