"""Notes the names of vertices that look like slips in the file; they stay as written."""

from domset.readers.messages import listed, quoted


def notes_on_names(names: list[str]) -> list[str]:
    doubts = []
    seen: dict[str, str] = {}
    for name in names:
        twin = seen.setdefault(name.casefold().removesuffix(".0").rstrip(".").lstrip("0"), name)
        if twin != name:
            doubts.append(
                f"Names such as {quoted(twin)} and {quoted(name)} are different vertices."
            )
            break
    words = [name for name in names if not name.isdigit()]
    if words and 2 * len(words) < len(names):
        doubts.append(f"Most vertices are numbers, but not {listed(words)}.")
    if split := [name for name in words if "\n" in name]:
        doubts.append(f"A line break is part of the name {listed(split, 1)}.")
    return doubts
