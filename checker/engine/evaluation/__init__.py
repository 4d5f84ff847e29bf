"""One model under one rulebook: its values, its verdicts, and trials with something changed."""
