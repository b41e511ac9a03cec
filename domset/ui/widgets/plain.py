"""Users' text where Streamlit reads Markdown. Prefer `st.text`, which reads none."""

import re

PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Emoji codes, addresses and arrows are replaced even when escaped, unless they are broken up.
REWRITTEN = re.compile(r":(?=[\w+/-]+:|//)|(?<=www)\.|@(?=\w)|-(?=[->])|<(?=[-=])|[>~](?==)", re.I)
WORD_JOINER = "\u2060"


def plain(text: str) -> str:
    r"""Return Markdown that shows exactly this text, on one line.

    >>> print(plain("*a* [b](c) $x$"))
    \*a\* \[b\]\(c\) \$x\$
    """
    broken = REWRITTEN.sub(
        lambda found: f"{WORD_JOINER}{found[0]}{WORD_JOINER}", " ".join(text.split())
    )
    return PUNCTUATION.sub(r"\\\g<0>", broken)
