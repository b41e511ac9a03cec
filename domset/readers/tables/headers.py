"""Tells a header from a row of data."""

import re
from collections.abc import Sequence

from domset.readers.tables.table import cell_at
from domset.readers.text import is_number

_SOURCES = re.compile(
    "départ|from|kaynak|nereden|odkud|orig|origem|origen|origin|origine"
    "|partenza|quelle|sender|skąd|source|src|von|αναχώρηση|αποστολέας|από"
    "|αφετηρία|πηγή|звідки|из|источник|начало|от|откуда|отправитель"
    "|отправление|从|出发地|出発|出発地|出発駅|始点|源|源节点|起点|起點|출발|출발지"
)
_TARGETS = re.compile(
    "arrivo|arrivée|cible|dest|destination|destinazione|destino|dokąd|dst"
    "|hedef|kam|nach|nereye|receiver|recipient|target|tgt|to|trg|ziel|άφιξη"
    "|παραλήπτης|προορισμός|προς|στόχος|в|до|конец|куда|куди|назначение"
    "|получатель|прибытие|цель|到|到着|到着地|到着駅|到达地|目标|目标节点|目的地|終点|終點|终点|도착|도착지"
)
_FILLERS = {"node", "vertex", "id", "name", "label", "bus", "station", "city", "airport"}
_WEAK_PAIRS = {"u v", "i j", "start end", "head tail", "tail head", "parent child", "ego alter"}
_WEAK_PAIRS |= {"de a", "de à", "de vers", "de para", "da a", "van naar", "z do", "od do", "από σε"}
_WEAK_PAIRS |= {"subject object"}
_NOUNS = re.compile(
    r"\b(?:node|vertex|vertices|edge|name|id|person|friend|user|actor|student|pupil|city|station"
    r"|gene|protein|author|member|group|item|column|weight|neighbou?r|follower|character"
    r"|country|employee|manager|supervisor|caller|callee)s?\b"
    r"|\b(?:город|вершина|узел|имя|пункт|станция|πόλη|κόμβος|κορυφή|όνομα)\b|节点|顶点|城市|名称|頂点"
)
_NEIGHBOURS = re.compile(
    r"neighbou?r|adjacen|\bfriends|connect(ed|ions)|\blinks\b|\bborders\b|\btargets\b"
)
_AXES = {
    "lon": "lon long lng longitude longitud longitudine länge längengrad laenge долгота 经度 経度",
    "lat": "lat latitude latitud latitudine breite breitengrad широта 纬度 緯度",
    "x": "x xcoord xcoordinate xpos xposition xcor coordx posx easting eastings east rechtswert",
    "y": "y ycoord ycoordinate ypos yposition ycor coordy posy northing northings north hochwert",
}
_AXIS_OF = {word: axis for axis, words in _AXES.items() for word in words.split()}
_ID = re.compile(r"|(?:\w++ )?(?:id|key|code)|node|vertex|no|nr|number|index|unnamed 0")
_LABEL = re.compile(r"(?:\w++ )?(?:label|name)|nom|nombre|nome")
_DISTANCE = re.compile(r"\b(?:dist\w*+|length|km|kilomet\w++|miles?|met(?:er|re)s|entfernung)\b")
TOTAL = re.compile(
    r"(?:(?:grand )?totals?|sum|summe|gesamt|итого|всего|合计|合計):?", re.IGNORECASE
)
_SITE = re.compile(
    r"\b(?:site|candidate|facilit(?:y|ie)|depot|warehouse|station|mast|tower|hub|plant|server"
    r"|supplier|provider|cent(?:er|re)|hospital|clinic|school|store|sensor|standort)s?\b"
)
_CLIENT = re.compile(r"\b(?:client|customer|demand|user|household|consumer|patient|kunde)s?\b")
_INDEX = re.compile(r"|#|id|index|no|nr|row|edge|edge id|unnamed 0")


def words_of(cell: str) -> list[str]:
    """Split a title into its words and numbers, in lower case.

    >>> words_of("FromNodeId"), words_of("node_2")
    (['from', 'node', 'id'], ['node', '2'])
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell[:60])
    return re.findall(r"[^\W\d_]+|\d+", spaced.lower())


def end_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """The two columns, if the row names them as Source and Target or the like."""
    keys = ["".join(w for w in words_of(cell) if w not in _FILLERS) for cell in cells[:100]]
    sources = [column for column, key in enumerate(keys) if _SOURCES.fullmatch(key)]
    targets = [column for column, key in enumerate(keys) if _TARGETS.fullmatch(key)]
    return (sources[0], targets[0]) if sources and targets else None


def paired_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Two columns of a header that are named alike, such as node1 and node2, or u and v."""
    words = [words_of(cell) for cell in cells[:100]]
    for first, one in enumerate(words):
        for second, other in enumerate(words[first + 1 :], first + 1):
            is_numbered = len(one) > 1 and one[:-1] == other[:-1]
            pair = " ".join(word for word in one + other if word not in ("id", "node"))
            if (pair in _WEAK_PAIRS and len(one) == len(other)) or (
                is_numbered
                and one[-1] + other[-1] in ("12", "01", "ab", "uv", "ij", "xy", "аб", "αβ")
            ):
                return first, second
    return None


def point_columns(cells: Sequence[str]) -> tuple[int, int, bool] | None:
    """The columns of x and y, and whether those are longitude and latitude."""
    found: dict[str, list[int]] = {axis: [] for axis in _AXES}
    for column, cell in enumerate(cells[:100]):
        words = words_of(cell)
        axes = {_AXIS_OF[word] for word in words if word in _AXIS_OF}
        # x1 and x2 are no coordinates, and `x_lon` is a longitude.
        if len(words) <= 4 and not (len(words) == 2 and words[1].isdigit()):
            axes = axes & {"lon", "lat"} or axes
            if len(axes) == 1:
                found[axes.pop()].append(column)
    for across, up in (("lon", "lat"), ("x", "y")):
        if len(found[across]) == len(found[up]) == 1:
            return found[across][0], found[up][0], across == "lon"
    return None


def names_an_id(cell: str) -> bool:
    return _ID.fullmatch(" ".join(words_of(cell))) is not None


def names_a_label(cell: str) -> bool:
    return _LABEL.fullmatch(" ".join(words_of(cell))) is not None


def names_a_distance(cell: str) -> bool:
    return _DISTANCE.search(" ".join(words_of(cell))) is not None


def is_series(cells: Sequence[str]) -> bool:
    """Whether the titles differ only in their last word, as Farm 1 and Farm 2 do."""
    return len({tuple(words_of(cell)[:-1]) or cell for cell in cells}) == 1


def site_score(cells: Sequence[str]) -> int:
    """Score words as 1 if they speak of sites, such as depots, -1 if of clients, and else 0."""
    words = " ".join(word for cell in cells[:20] for word in words_of(cell))
    return bool(_SITE.search(words)) - bool(_CLIENT.search(words))


def has_header_nouns(cells: Sequence[str]) -> bool:
    return any(_NOUNS.search(" ".join(words_of(cell))) for cell in cells[:20])


def names_an_index(cell: str) -> bool:
    return _INDEX.fullmatch(" ".join(words_of(cell))) is not None


def names_neighbours(cell: str) -> bool:
    return _NEIGHBOURS.search(" ".join(words_of(cell))) is not None


def names_vertices(cells: Sequence[str]) -> bool:
    """Whether this is the header of a table of vertices, such as Gephi's `Id,Label`."""
    keys = ["".join(words_of(cell)) for cell in cells[:2]]
    return keys == ["id", "label"] and not end_columns(cells)


def looks_like_header(first: list[str], body: list[list[str]], is_whole: bool) -> bool:
    """Whether the first row names its columns, judged against the rows below it."""
    below = {cell for cells in body for cell in cells[:3]}
    names = [cell for cell in first[:2] if cell]
    if not body or len(first) < 2:
        return False
    if all(map(is_number, names)):  # pandas numbers the columns that have no name
        counting = ["0", "1", "2"][: len(first) - (not first[0])]
        is_counting = list(filter(None, first)) == counting
        return is_counting and (not first[0] or not any(is_number(row[0]) for row in body))
    if any(name in below for name in names):
        return False
    for column, cell in enumerate(first[:20]):
        values = [value for cells in body if (value := cell_at(cells, column))]
        if values and all(map(is_number, values)) and not is_number(cell):
            return True
    if any(is_number(cell) for cell in first):
        return False
    shapes = {_shape(cell) for cell in below}
    if any(re.search(r"\d", name) and _shape(name) in shapes for name in names):
        return False
    if paired_columns(first) and _shape(names[0]) not in shapes and first[0] not in ("U", "I"):
        return True
    if has_header_nouns(first):
        return not all(has_header_nouns(row[:1]) for row in body)
    ends = [cell for cells in body for cell in cells[:2] if cell]
    if all(map(_is_code, ends)):
        return len(body) > 1 and not any(map(_is_code, names))
    return is_whole and len(body) >= 10 and not _has_lone_edge(body, ends)


def _shape(name: str) -> str:
    return "a" if len(name) == 1 and name.islower() else re.sub(r"\d+", "0", name)


def _is_code(name: str) -> bool:
    return len(name) <= 2 or any(map(str.isdigit, name))


def _has_lone_edge(body: list[list[str]], ends: list[str]) -> bool:
    """Whether some edge joins two names that occur nowhere else, as a first row then may too."""
    return any(all(ends.count(name) == 1 for name in cells[:2]) for cells in body)
