"""The version of the program. The build reads it from here."""

VERSION = "0.1.0"
