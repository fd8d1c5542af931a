"""What every layer shares: errors, units, typed values, file readers and the place of the data folders."""
