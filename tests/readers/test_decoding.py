"""Encodings, code pages and line ends."""

from itertools import pairwise

import pytest

from domset import GraphError
from domset.readers import preview, read_bytes

TOWNS = "from,to\nKöln,Düren\nDüren,Jülich\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends_make_no_difference(encoding, line_end):
    graph = read_bytes(TOWNS.replace("\n", line_end).encode(encoding))
    assert list(graph.edges) == [("Köln", "Düren"), ("Düren", "Jülich")]
    assert bool(graph.graph["notes"]) == (encoding == "cp1252")


def test_a_stray_byte_does_not_garble_the_other_names():
    graph = read_bytes("Søby,北港\n".encode() + b"x\xff,y")
    assert list(graph) == ["Søby", "北港", "x\ufffd", "y"]
    assert "line 2" in graph.graph["notes"][0]


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = '<?xml version="1.0" encoding="koi8-r"?><gexf><graph><node id="Юг"/></graph></gexf>'
    assert list(read_bytes(text.encode("koi8-r"))) == ["Юг"]


NAMES = {
    "cp1252": [
        "Köln Düren",
        "Zoë Ana",
        "São_Paulo Brasília Belém",
        "Århus Ålborg Køge",
        "Þór Guðrún",
        "José María Iñaki",
        "Besançon Nîmes Orléans",
        "É À",
        "Gießen Fürth",
        "Mjölby Växjö Åre",
        "ÉCOLE HÔTEL",
        "D’Arcy O’Neil",
        "Zürich São_Tomé Malmö Cádiz",
        "Forlì Cantù",
        "Jyväskylä Hämeenlinna",
        "£5 ½",
        "Ærø Læsø",
        "Müller Bob",
        "Conceição João",
    ],
    "cp1250": ["Łódź Kraków Gdańsk Poznań", "Plzeň Třebíč Děčín Brno"],
    "cp1254": ["İzmir Muğla Eskişehir Aydın"],
    "cp1251": [
        "Москва Тверь Псков",
        "Анна Иван",
        "Рога Зунезу",
        "Київ Львів Одеса",
        "София Варна Русе",
        "А Б В Г",
        "МОСКВА ТУЛА КАЗАНЬ",
        "школа почта рынок",
        "Ольга Пётр Юрий Bob",
    ],
    "koi8_r": ["Москва Тверь Псков Казань"],
    "cp866": ["Москва Тверь Псков Казань"],
    "cp1253": [
        "Αθήνα Πάτρα Λάρισα",
        "Νίκος Μαρία",
        "Βόλος Χανιά Ρόδος Κέρκυρα",
        "ΑΘΗΝΑ ΠΑΤΡΑ ΛΑΡΙΣΑ ΒΟΛΟΣ",
    ],
    "iso8859_7": ["Άρτα Αθήνα Πάτρα Λάρισα"],
    "cp1255": ["ירושלים חיפה אילת נתניה"],
    "cp1256": ["القاهرة دمشق بيروت عمان"],
    "gbk": ["北京 上海 广州", "张伟 王芳 李娜 刘洋", "成都 重庆 西安 兰州 深圳", "学校 医院 车站"],
    "cp950": ["台北 台中 高雄 花蓮 新竹"],
    "cp932": [
        "東京 大阪 京都",
        "さくら たろう はなこ",
        "サトウ スズキ",
        "札幌 仙台 横浜 名古屋 福岡",
    ],
    "euc_jp": ["さくら たろう はなこ 東京"],
    "cp949": ["서울 부산 대구 인천 광주"],
}


@pytest.mark.parametrize(("page", "names"), [(p, n.split()) for p in NAMES for n in NAMES[p]])
def test_the_code_page_is_guessed_and_noted(page, names):
    rows = "".join(f"{u};{v}\r\n" for u, v in pairwise(names))
    graph = read_bytes(f"from;to\r\n{rows}".encode(page))
    assert list(graph) == names
    assert "encoding was taken" in graph.graph["notes"][0]


def test_the_guess_can_be_overruled():
    data = "a,Győr".encode("cp1250")
    assert list(read_bytes(data, encoding="windows-1250")) == ["a", "Győr"]
    shown = [preview(data), preview(data, encoding="cp1250")]
    assert [(s.encoding, s.encoding_is_guess) for s in shown] == [
        ("cp1252", True),
        ("cp1250", False),
    ]
    with pytest.raises(GraphError, match=r"utf-8.*line 1"):
        read_bytes(data, encoding="utf-8")
    for name in ("klingon", "hex"):
        with pytest.raises(ValueError, match="encoding must be"):
            read_bytes(data, encoding=name)
