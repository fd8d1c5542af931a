"""The file that names the firm whose reports these are."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from pydantic import Field, field_validator

from advisor.common.fields import Text, Words
from advisor.common.model import InputModel, split_list

_Short = Annotated[str, Words(80)]


class HouseFile(InputModel):
    """The name, logo and sign-off fields that go on a report."""

    name: Annotated[str, Words(120)] = Field(description="The firm's name.")
    address: Annotated[str, Words(300)] = Field("", description="One line: where to reach it.")
    logo: Text | None = Field(None, description="A PNG or JPEG file, in this file's folder or below it.")
    sign_off: dict[str, _Short | None] = Field(
        default_factory=dict, description="Each role, with the name to print; leave it empty for a line to write on."
    )

    @field_validator("sign_off", mode="before")
    @classmethod
    def _roles(cls, roles: Any) -> Any:
        """A plain list of roles will do."""
        roles = split_list(roles) if isinstance(roles, str) else roles
        if isinstance(roles, list) and all(isinstance(role, str) for role in roles):
            roles = dict.fromkeys(roles)
        return {Words(40).read(role): name for role, name in roles.items()} if isinstance(roles, Mapping) else roles

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if len(self.sign_off) > 4:
            yield "sign_off", "has more than the 4 roles that fit on the page."
