"""Users' text made safe and short enough to show."""

import re

# Control characters, and code points that XML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: object, keep: str = "") -> str:
    """Return the text with a visible sign in place of each control character not in `keep`.

    >>> printable("a\\x1b[0m")
    'a␛[0m'
    """

    def sign(match: re.Match[str]) -> str:
        code = ord(match[0])
        return (
            match[0] if match[0] in keep else chr(0x2400 + code) if code < 32 else f"\\u{code:04x}"
        )

    return _UNPRINTABLE.sub(sign, str(text))


def shortened(name: str, most: int = 28) -> str:
    """Cut a name to at most `most` characters, ending it with … if anything was cut."""
    return name if len(name) <= most else name[: most - 1] + "…"
