"""Guesses the code page of text that is not Unicode."""

CODE_PAGES = {"cp1252": "Western European (cp1252)", "latin-1": "Western European (latin-1)"}


def likeliest_code_page(data: bytes) -> str:
    try:
        data.decode("cp1252")
    except UnicodeDecodeError:
        return "latin-1"
    return "cp1252"
