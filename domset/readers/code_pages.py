"""Guesses the code page of text that is not Unicode.

charset-normalizer judges prose well, but a list of names is short and has no small words. So the
pages in which the names cannot be words are ruled out first, and it chooses among the rest.
"""

import re
from collections.abc import Callable
from itertools import pairwise

CODE_PAGES = {
    "cp1252": "Western European (cp1252)",
    "cp1250": "Central European (cp1250)",
    "cp1254": "Turkish (cp1254)",
    "cp1257": "Baltic (cp1257)",
    "mac_roman": "Western European, Mac (mac_roman)",
    "cp850": "Western European, DOS (cp850)",
    "iso8859_2": "Central European (iso8859_2)",
    "cp1251": "Cyrillic (cp1251)",
    "koi8_r": "Cyrillic (koi8_r)",
    "cp866": "Cyrillic, DOS (cp866)",
    "cp1253": "Greek (cp1253)",
    "iso8859_7": "Greek (iso8859_7)",
    "cp1255": "Hebrew (cp1255)",
    "cp1256": "Arabic (cp1256)",
    "gb18030": "Chinese, simplified (gb18030)",
    "cp932": "Japanese (cp932)",
    "cp950": "Chinese, traditional (cp950)",
    "cp949": "Korean (cp949)",
    "euc_jp": "Japanese (euc_jp)",
}
_WINDOW, _RUNS, _LONGEST_RUN = 2**20, 500, 2_000
_WESTERN = "àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áàâãçéêíóôõú àèéìòù àçèéíïòóúü æøåéäöü áðéíóúýþæöø"
_CENTRAL = "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ"
# The accented letters of each language that is written in a page.
_LATIN = {
    **dict.fromkeys(("cp1252", "mac_roman", "cp850"), _WESTERN),
    **dict.fromkeys(("cp1250", "iso8859_2"), _CENTRAL),
    "cp1254": "çğıöşüâİ",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž äõöüšž",
}
_SIGNS, _LONE_SIGNS = "€°–—‘’“”„«»\xa0·×§…ºª®™", "£¥¢½¼¾²³±©"
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])++")
# In Latin letters: a long run of accents, accents alone, or a sign inside a word.
_UNLIKELY = re.compile(
    r"[^\x00-\x7f]{4}|^[^\x00-\x7f]{2,}$|^(?i:[^àáåäæçéèíñóöøü])$|[^\W_][€°“”„«»×§‘…™][^\W_]"
)
# In another alphabet: a Latin letter, a letter out of its place, or Greek without an accent.
_MISSPELLED = re.compile("[a-zA-Z]|[ςםןךףץة].|^[ьъы]|ΰ|σ$|^[Α-Ω]?[α-ω]{4,}$")
# The letters of other alphabets: the commoner half, then the rest.
_CYRILLIC = ("оаеинрстлвкмі", "дпуяыьгзбчйхжшюцщэфъёїєґўјљњћђџ")
_GREEK = ("αοιετνρσςκλάίηέό", "μπυγωδθχφβξζψήύώϊϋΐΰ")
_ALPHABETS = {
    **dict.fromkeys(("cp1251", "koi8_r", "cp866"), _CYRILLIC),
    **dict.fromkeys(("cp1253", "iso8859_7"), _GREEK),
    "cp1255": ("יוהאלרתבמנש", "עםדקחפסכגטצןזךףץ"),
    "cp1256": ("اليمونربةدت", "سعهكقفحجشطصىخثزضغذظأإآءئؤپچژگک"),
}
# The first bytes of the characters in everyday use.
_EVERYDAY: dict[str, Callable[[bytes], bool]] = {
    "gb18030": lambda code: 0xB0 <= code[0] <= 0xD7 and code[1] > 0xA0,
    "cp932": lambda code: 0x81 <= code[0] <= 0x97,
    "cp950": lambda code: 0xA4 <= code[0] <= 0xC5,
    "cp949": lambda code: 0xB0 <= code[0] <= 0xC8 and code[1] > 0xA0,
    "euc_jp": lambda code: code[0] in (0xA4, 0xA5) or 0xB0 <= code[0] <= 0xCF,
}


def likeliest_code_page(data: bytes) -> str:
    first = re.search(rb"[\x80-\xff]", data)
    window = data[max(first.start() - 100, 0) if first else 0 :][:_WINDOW]
    # No page has a byte below 0x40 inside an everyday character.
    runs = re.findall(rb"[^\x00-\x3f]++", window)[: -1 if len(window) == _WINDOW else None]
    sample = b" ".join(
        [run[:_LONGEST_RUN] for run in dict.fromkeys(runs) if not run.isascii()][:_RUNS]
    )
    fits = {page: _fit(sample, page) for page in CODE_PAGES}
    latin, best = max(filter(_LATIN.get, fits), key=fits.__getitem__), max(fits.values())
    if fits["cp1252"] >= best - 0.1 or best < 0.5:
        return "cp1252"
    if fits[latin] >= best:
        return latin
    likely = [page for page in fits if page not in _LATIN and fits[page] >= best - 0.02]
    if len(likely) > 1:
        from charset_normalizer import from_bytes

        match = from_bytes(sample, cp_isolation=likely).best()
        if match and match.coherence and match.encoding in likely:
            return match.encoding
    return likely[0]


def _fit(sample: bytes, page: str) -> float:
    """Score a code page from about 0 to 1, by how much of what is not ASCII reads as words."""
    text = sample.decode(page, "replace")
    odd = [char for char in text if not char.isascii()]
    if not odd or text.count("\ufffd") > len(odd) / 50:
        return 0
    if page in _EVERYDAY:
        return _ideographic_fit(text, odd, page)
    words = [word for word in _WORD.findall(text) if not word.isascii() and _is_cased(word)]
    if page in _LATIN:
        return _latin_letters(words, _LATIN[page].split()) / len(odd)
    common, rare = _ALPHABETS[page]
    letters = "".join(word for word in words if not _MISSPELLED.search(word))
    score = sum(1 if char in common else 0.5 * (char in rare) for char in letters.lower())
    return 1.1 * score / len(odd) - 0.03 * (letters == letters.lower())


def _ideographic_fit(text: str, odd: list[str], page: str) -> float:
    codes = [char.encode(page, "replace") for char in odd]
    common = sum(len(code) == 2 and _EVERYDAY[page](code) for code in codes)
    strays = len(re.findall(r"[a-z][^\x00-\x7f]|[^\x00-\x7f][a-z]", text))
    # Korean and kana use few first bytes, so that staying among those says more.
    is_narrow = page == "cp949" or (page == "euc_jp" and re.search("[ぁ-ヺ]", text))
    return 0.97 * (common - strays) / len(odd) + 0.05 * bool(
        is_narrow and common == len(odd) and len(set(odd)) > 5
    )


def _latin_letters(words: list[str], alphabets: list[str]) -> float:
    """Count the accents and signs that fit a language, with a bonus if all fit the same one."""
    score, by_language = 0.0, [0] * len(alphabets)
    for word in words:
        letters = [
            c if c == "İ" else c.lower() for c in word if not c.isascii() and c not in _SIGNS
        ]
        if not any(map(str.isalpha, word)):
            score += sum(char in _SIGNS + _LONE_SIGNS for char in word)
        elif not _UNLIKELY.search(word):
            fitting = [at for at, known in enumerate(alphabets) if set(letters) <= set(known)]
            score += sum(char in _SIGNS for char in word)
            score += len(letters) * bool(fitting) * (0.1 if "þ" in word[1:] else 0.7)
            for at in fitting:
                by_language[at] += len(letters)
    return score + 0.3 * max(by_language)


def _is_cased(word: str) -> bool:
    """Whether no capital follows a small letter, unless both are plain."""
    pairs = pairwise(word.replace("ß", ""))
    return not any(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairs)
