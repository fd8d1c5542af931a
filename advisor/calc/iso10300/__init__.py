"""Pitting and root strength after ISO 10300:2023, method B1."""
