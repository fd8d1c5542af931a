"""Rule files in, conclusions with their trace out. Knows nothing of gears."""
