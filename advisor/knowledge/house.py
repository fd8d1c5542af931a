"""The house's name, logo and sign-off fields."""

import base64
import io
import os
import warnings
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from advisor.common.documents import read_document, validate
from advisor.common.errors import InputError
from advisor.common.files import MEGABYTE, read_bytes
from advisor.inputs.house import HouseFile
from advisor.results.house import House

HOUSE_FILE = "house.yaml"
MAX_LOGO_BYTES = 5 * MEGABYTE
MAX_LOGO_PIXELS = 25_000_000
_LOGO_SIZE = (900, 300)

_Path = str | os.PathLike[str]


def load_house(rules: Sequence[_Path] = (), file: _Path | None = None) -> House | None:
    """The house that `file` names, or else the last house.yaml in the folders of house rules, if there is one."""
    found = (path for folder in reversed(rules) if (path := Path(folder) / HOUSE_FILE).is_file())
    if (file := file or next(found, None)) is None:
        return None
    document = read_document(file)
    typed = validate(HouseFile, document)
    try:
        logo = _data_uri(_logo_bytes(Path(file).parent, typed.logo)) if typed.logo else None
    except ValueError as error:
        raise InputError(document.fault("logo", str(error))) from None
    sign_off = {role: name or "" for role, name in typed.sign_off.items()}
    return House(name=typed.name, address=typed.address, logo=logo, sign_off=sign_off)


def _logo_bytes(folder: Path, name: str) -> bytes:
    path = Path(os.path.realpath(folder / name.replace("\\", "/")))
    if not path.is_relative_to(os.path.realpath(folder)) or not os.path.isfile(path):  # noqa: PTH113
        raise ValueError(f'found "{name}", which is not a file in the folder of this one. Put the logo there.')
    return read_bytes(path, MAX_LOGO_BYTES)


@lru_cache(maxsize=4)
def _data_uri(data: bytes) -> str:
    """The picture drawn afresh as a small PNG, so that nothing but its pixels reaches a report."""
    from PIL import Image, ImageOps

    png = io.BytesIO()
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP")) as image,
        ):
            if image.width * image.height > MAX_LOGO_PIXELS:
                raise Image.DecompressionBombError
            picture = ImageOps.exif_transpose(image).convert("RGBA")
        picture.thumbnail(_LOGO_SIZE)
        Image.frombytes("RGBA", picture.size, picture.tobytes()).save(png, "PNG")
    except Image.DecompressionBombError:
        raise ValueError(f"is larger than the limit of {MAX_LOGO_PIXELS:,} pixels.") from None
    except Exception:  # A damaged picture raises whatever its decoder meets first.
        raise ValueError("is not a picture that can be read. Save it as PNG or JPEG.") from None
    return "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()
