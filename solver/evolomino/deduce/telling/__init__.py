"""Steps, their evidence and their sentences."""
