"""Bevel Advisor: choose, rate, mount and set up bevel and hypoid gears."""
