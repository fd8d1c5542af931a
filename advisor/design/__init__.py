"""From an inquiry to a recommendation."""
