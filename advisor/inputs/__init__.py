"""Models of what people bring."""
