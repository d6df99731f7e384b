"""Links and files. One module a format; `detect` tells which is which."""

from evolomino.formats.detect import (
    is_text_argument,
    loss_warning,
    only_entry,
    read,
    scan,
    scan_argument,
    write,
)
from evolomino.formats.files import read_bytes, safe_file_name, write_atomically
from evolomino.formats.link import write_link
from evolomino.formats.reading import Format, Reading

__all__ = [
    "Format",
    "Reading",
    "is_text_argument",
    "loss_warning",
    "only_entry",
    "read",
    "read_bytes",
    "safe_file_name",
    "scan",
    "scan_argument",
    "write",
    "write_atomically",
    "write_link",
]
