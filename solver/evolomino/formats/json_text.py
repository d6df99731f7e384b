"""JSON from outside: parsed within the limits, and checked for type as it is used."""

import json
from collections.abc import Mapping
from typing import TypeVar

from evolomino.errors import FormatError
from evolomino.formats.decoding import well_formed
from evolomino.formats.limits import check_nesting
from evolomino.language import _

Value = TypeVar("Value")
Record = Mapping[str, object]


def parse_leading(text: str) -> tuple[Record, str]:
    """The object that `text` starts with, and the text that follows it."""
    check_nesting(text)
    start = len(text) - len(text.lstrip())
    try:
        value, end = json.JSONDecoder(strict=False).raw_decode(text, start)
    except json.JSONDecodeError as error:
        message = _("The JSON is damaged or cut off at line {line}, column {column}.")
        raise FormatError(message.format(line=error.lineno, column=error.colno)) from None
    except ValueError:
        raise FormatError(_("The JSON holds a number that is far too long.")) from None
    return record(value), text[end:]


def record(value: object) -> Record:
    if not isinstance(value, dict):
        raise FormatError(_("The JSON needs an object here."))
    return {key.lower(): item for key, item in value.items()}


def field(source: Record, key: str, kind: type[Value], default: Value | None = None) -> Value:
    value = source.get(key)
    if value is None:
        value = default
    if value is None:
        raise FormatError(_('The key "{key}" is missing.').format(key=key))
    if not isinstance(value, kind) or isinstance(value, bool):
        raise FormatError(_('The key "{key}" has a value of the wrong type.').format(key=key))
    return value


def text_field(source: Record, key: str) -> str:
    return well_formed(field(source, key, str, ""))
