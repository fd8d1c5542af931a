"""Speed, memory and long seeded runs. `make bench` runs them all."""
