"""What the advisor answers, as pydantic models. Units are in the key names."""
