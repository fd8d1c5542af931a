"""The input and the result that every PDF carries, so that it can be run again."""

import io
import json
import logging
from typing import Any

from pydantic import BaseModel

from advisor.common.errors import Fault, InputError

MAX_BYTES = 20 * 2**20
INQUIRY, OBSERVATION, RESULT = "inquiry.json", "observation.json", "result.json"


def input_of(result: BaseModel) -> dict[str, Any]:
    """The inquiry of a recommendation, or the observation of a diagnosis."""
    return getattr(result, "inquiry", None) or getattr(result, "observation", None) or {}


def attachments(result: BaseModel) -> dict[str, bytes]:
    data = result.model_dump(mode="json")
    name, key = (INQUIRY, "inquiry") if "inquiry" in data else (OBSERVATION, "observation")
    return {
        name: json.dumps(data.get(key, {}), ensure_ascii=False, indent=2).encode(),
        RESULT: json.dumps(data, ensure_ascii=False).encode(),
    }


def read_embedded(data: bytes, name: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """The inquiry and the result in a report. Of a job card, the observation and the diagnosis (it has a `verdict`)."""
    if len(data) > MAX_BYTES:
        raise InputError(Fault("is larger than 20 MB, which is the limit for a PDF.", file=name))
    if b"%PDF-" not in data[:1024]:
        raise InputError(Fault("is not a PDF. Give a report that Bevel Advisor wrote.", file=name))
    try:
        found = _read_attachments(data)
    except Exception as error:  # pypdf raises errors of many kinds on a damaged file.
        message = "is damaged or protected by a password, and cannot be read. Give the report as it was written."
        raise InputError(Fault(message, file=name)) from error
    given, result = found.get(INQUIRY, found.get(OBSERVATION)), found.get(RESULT)
    if not (isinstance(given, dict) and isinstance(result, dict) and "format" in result):
        message = (
            "holds no inquiry. Give a report as Bevel Advisor wrote it: a copy that was printed to PDF or scanned "
            "has lost the files that were embedded in it."
        )
        raise InputError(Fault(message, file=name))
    return given, result


def _read_attachments(data: bytes) -> dict[str, Any]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    found = {}
    for attachment in PdfReader(io.BytesIO(data)).attachment_list:
        if attachment.name in (INQUIRY, OBSERVATION, RESULT) and attachment.name not in found:
            content = attachment.content
            if len(content) > MAX_BYTES:
                raise ValueError("an embedded file is past the limit")
            found[attachment.name] = json.loads(content)
    return found
