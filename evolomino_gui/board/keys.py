"""Keys by their place on the keyboard, for layouts that lack our letters or shift the digits."""

import sys

from PySide6.QtGui import QKeyEvent

# Each row of keys, with the scan code of its first.
_ROWS = {"1234567890": 2, "QWERTYUIOP": 16, "ASDFGHJKL": 30, "ZXCVBNM": 44}
_BY_SCAN_CODE = {first + n: key for keys, first in _ROWS.items() for n, key in enumerate(keys)}
_BY_MAC_CODE = dict(enumerate("ASDFHGZXCV BQWERYT123465 97 80 OU IP LJ K    NM"))
_X11_OFFSET = 8  # X11 and Wayland add this to each scan code.
_LAST_LATIN = 0x24F  # The end of Unicode's Latin Extended-B.
_FIRST_SPECIAL = 0x1000000  # Qt numbers the keys that type nothing from here.


def key_of(event: QKeyEvent, platform: str = sys.platform) -> int:
    """A Latin letter is taken as it is printed, wherever it lies."""
    key = event.key()
    if platform == "darwin":
        placed = _BY_MAC_CODE.get(event.nativeVirtualKey(), "")
    elif platform == "win32":
        placed = _BY_SCAN_CODE.get(event.nativeScanCode(), "")
    else:
        placed = _BY_SCAN_CODE.get(event.nativeScanCode() - _X11_OFFSET, "")
    is_foreign = placed.isdigit() or (placed.isalpha() and key > _LAST_LATIN)
    return ord(placed) if is_foreign and key < _FIRST_SPECIAL else key
