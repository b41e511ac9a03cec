import csv
import io
import json
import textwrap
from email.message import EmailMessage
from pathlib import Path

import pytest

from domset.homework.archives import File, zipped
from domset.homework.feedback import write_feedback
from domset.homework.key import Key
from domset.homework.marking import key_among, mark, write_csv
from tests.homework.made import as_code, as_file, forms, hand_in, key_document

FIXTURES = Path(__file__).parents[1] / "fixtures"


def marked(*files, key=None):
    return mark(Key(json.dumps(key or key_document()).encode()), files)


def table(marks):
    return list(csv.DictReader(io.StringIO(write_csv(marks).decode("utf-8-sig"))))


def test_marks_come_from_the_answers_and_never_from_the_hand_in_or_the_stored_key():
    key = key_document()
    right, wrong = hand_in(key), hand_in(key, "Bo", 2, total=2, marks=[1, 1])
    wrong["answers"][1] += 1
    key["variants"][1]["questions"][1]["answer"] += 1
    marks = marked(as_file(wrong), as_file(right), key=key)
    rows = [
        [row[name] for name in ("student", "variant", "q1", "q2", "total")] for row in table(marks)
    ]
    assert rows == [["Ada", "1", "1", "1", "2"], ["Bo", "2", "1", "0", "1"]]
    assert table(marks)[1]["comment on q2"].startswith("γ is ")
    assert [(t.number, t.right, t.wrong, t.average) for t in marks.tallies()] == [
        (2, 1, 1, 0.5),
        (1, 2, 0, 1),
    ]
    assert write_feedback(marks).count(b"/Type /Page\n") == 2


def test_what_cannot_be_marked_is_named_and_the_rest_is_marked():
    key = key_document()
    good = as_file(hand_in(key))
    bad = {
        "cut short": File("cut.json", good.contents[:-9]),
        "another homework": as_file(hand_in(key_document(seed=2), "Cy"), "other.json"),
        "variant 9": as_file(hand_in(key) | {"variant": 9}, "nine.json"),
        "version 2": as_file(hand_in(key, version=2), "newer.json"),
        "“answers”": as_file(hand_in(key, answers="A"), "odd.json"),
        "more answers": as_file(hand_in(key, answers=[1, 2, 3]), "long.json"),
        "not a hand-in": File("photo.jpg", b"\xff\xd8\xff\xe0"),
        "empty": File("empty.txt"),
        "zip is damaged": File("half.zip", zipped({"a.json": good.contents})[:40]),
        "code is damaged": File(
            "mail.txt", as_code(hand_in(key)).replace("DOMSET1.e", "DOMSET1.f").encode()
        ),
        "copy it again": File("chat.txt", as_code(hand_in(key))[:-12].encode()),
    }
    marks = marked(*bad.values(), good)
    assert [each.total for each in marks.marked] == [2]
    for (cause, file), rejected in zip(bad.items(), marks.rejected, strict=True):
        assert rejected.source == file.name
        assert cause in rejected.reason


def test_two_from_one_student_are_both_marked_and_named():
    key = key_document()
    marks = marked(
        as_file(hand_in(key, "Zoë Li"), "first.json"),
        as_file(hand_in(key, " zoe\u0308  LI", answers=[]), "second.json"),
        as_file(hand_in(key, "Al")),
    )
    assert [(each.total, bool(each.note)) for each in marks.marked] == [
        (2, False),
        (2, True),
        (0, True),
    ]
    (note,) = marks.notes()
    assert "2 hand-ins from Zoë Li (first.json, second.json)" in note


def test_a_hand_in_is_found_however_it_was_sent():
    document = hand_in(key_document(), "Zoë <b>")
    text, code = json.dumps(document, ensure_ascii=False, indent=1), as_code(document)
    halves = code[:30], code[30:]
    sent = [
        *(
            text.replace("\n", "\r\n").encode(coding)
            for coding in ("utf-8-sig", "utf-16", "cp1252")
        ),
        f"Here it is:\n```json\n{text}\n```".encode(),
        f"Dear Dr X,\n{code}\nThanks".encode("utf-16"),
        "\n".join(f"> {line}" for line in textwrap.wrap(code, 40)).encode(),
        "<p>{}<br/>&nbsp;<span>{}</span></p>".format(*halves).encode(),
        zipped(
            {
                "word/document.xml": "<w:t>{}</w:t><w:t>{}</w:t>".format(*halves).encode(),
                "a.xml": b"x",
            }
        ),
        zipped(
            {
                "Zoë_1_file/mine.zip": zipped({"a.json": text.encode()}),
                "__MACOSX/._a": b"x",
                ".DS_Store": b"x",
            }
        ),
    ]
    for contents in sent:
        marks = marked(File("upload", contents))
        assert [(each.student, each.total) for each in marks.marked] == [("Zoë <b>", 2)]
        assert not marks.rejected


def test_a_cut_code_spares_the_next_and_a_whole_one_needs_no_end_mark():
    key = key_document()
    a, b, c = (as_code(hand_in(key, name)) for name in ("Al", "Bo", "Cy"))
    marks = marked(File("codes.txt", f"{a[:50]}\n{b.removesuffix('.END')}\nnext is\n{c}".encode()))
    assert [each.student for each in marks.marked] == ["Bo", "Cy"]
    assert [each.source for each in marks.rejected] == ["codes.txt, code 1"]


def test_a_saved_mail_gives_its_code_and_its_attachment_and_a_repeat_counts_once():
    document, mail = hand_in(key_document()), EmailMessage()
    mail.set_content(f"Grüße\n{as_code(document)}", cte="quoted-printable")
    mail.add_attachment(as_file(document).contents, "application", "json", filename="a.json")
    marks = marked(File("ada.eml", mail.as_bytes()))
    assert [each.hand_in.source for each in marks.marked] == ["ada.eml/a.json", "ada.eml/text"]
    assert [tally.right for tally in marks.tallies()] == [1, 1]


def test_a_table_of_codes_gives_a_row_for_each():
    key = key_document()
    rows = [f'today,"{as_code(hand_in(key, name, n))}"' for n, name in enumerate("ABC", 1)]
    assert [each.total for each in marked(File("form.csv", "\n".join(rows).encode())).marked] == [
        2
    ] * 3


@pytest.mark.parametrize(
    "name", ["=1+1", "@SUM(A1)", "-2", "+x", "\t=1", 'a,"b"\n=1', "007", "\ud800"]
)
def test_names_stay_text_in_the_csv(name):
    (row,) = table(marked(as_file(hand_in(key_document(), name), name)))
    assert row["total"] == "2"
    assert not any(cell.startswith(("=", "@", "-", "+", "\t")) for cell in row.values())
    assert row["student"].lstrip("'") == " ".join(name.split()).replace("\ud800", "\\ud800")


def test_the_homeworks_own_zip_serves_as_the_key_but_a_page_handed_in_is_named():
    key = json.loads(forms()["key.json"])
    files = [
        File("all.zip", zipped(forms())),
        as_file(hand_in(key)),
        File("bo/homework.html", forms()["homework.html"]),
    ]
    marks = mark(key_among(files), files)
    assert [each.total for each in marks.marked] == [11]
    assert [
        (each.source, "the homework page itself" in each.reason) for each in marks.rejected
    ] == [("bo/homework.html", True)]
    with pytest.raises(ValueError, match="several homeworks"):
        key_among([*files, as_file(key_document())])
    with pytest.raises(ValueError, match=r"Add this homework's key\.json"):
        key_among(files[1:])


def test_a_key_with_only_the_documented_fields_is_enough():
    path = {"vertices": ["A", "B", "C"], "edges": [["A", "B"], ["B", "C"]]}
    questions = [
        path | {"topic": "smallest", "answer": ["B"]},
        path | {"topic": "gamma", "answer": 1},
    ]
    key = {"format": "domset-homework-key", "version": 1, "homework": "x"}
    key["variants"] = [{"variant": 1, "questions": questions}]
    marks = marked(
        as_file(hand_in(key)), as_file(hand_in(key, "Bo", answers=[["A", "C"], 2])), key=key
    )
    assert [each.total for each in marks.marked] == [2, 0.5]


def test_version_1_of_the_key_the_hand_in_and_the_code_keep_their_marks():
    key = Key((FIXTURES / "version1.homework-key.json").read_bytes())
    names = "version1.hand-in.json", "version1.hand-in-code.txt"
    marks = mark(key, [File(name, (FIXTURES / name).read_bytes()) for name in names])
    assert [each.total for each in marks.marked] == [11, 10]


def test_a_damaged_key_names_the_place():
    key = key_document()
    key["variants"][1]["questions"][1]["edges"][0][0] = "?"
    with pytest.raises(ValueError, match=r"key\.json is damaged at variant 2, question 2"):
        marked(as_file(hand_in(key, variant=2)), key=key)
    with pytest.raises(ValueError, match="has version 2"):
        marked(key=key | {"version": 2})
    with pytest.raises(ValueError, match="damaged at line 2"):
        Key(b'{"format":\n')
