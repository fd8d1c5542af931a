"""One inquiry for each row of a table."""
