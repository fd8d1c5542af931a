"""Typed access to the tables in knowledge/."""
