"""Links and files.

    detect       the way in and out: tells which format a text is, and calls its module

One module a format:

    native       our own .evolomino and .evopack
    carriers     our own JSON inside a web page or a picture
    link         one puzz.link link
    link_list    finds links in lists, messages and web pages
    pzprv3       the file format of puzz.link
    penpa/       Penpa+ links
    codes        the cell codes of the paper's benchmark

What they share:

    reading      what a reader returns: puzzles, errors and warnings
    directions   arrows as letters, and as loose steps
    json_text    JSON from outside, checked as it is used
    pictures     the kind and size of a picture, from its header
    decoding     from bytes to text
    limits       the most that we read
    files        reading and writing on disk
"""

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
