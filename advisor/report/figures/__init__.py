"""Drawings and charts. Each function returns one inline SVG."""
