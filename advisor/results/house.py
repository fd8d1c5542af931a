"""The firm in whose name a report is made."""

from advisor.results.findings import Result


class House(Result):
    name: str
    address: str = ""
    logo: str | None = None
    """A data URI of a PNG image, drawn afresh from the house's file, so that it holds nothing but pixels."""
    sign_off: dict[str, str] = {}
    """Each role, such as "Checked by", with the name to print; an empty name leaves a line to write on."""
