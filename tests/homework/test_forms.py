import base64
import io
import json
import re
import shutil
import subprocess
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PIL import Image

from domset.homework.forms.paper import sheet_pages
from domset.homework.generating import Order
from domset.homework.serialising import question_data
from tests.homework import brute_force
from tests.homework.made import EVERY_TOPIC, forms, homework
from tests.recordings import unpacked

# The part of the answer that a platform asks for, where there are several.
ASKED = {"bounds": "lower", "bds": "sizes", "dbs": "added", "tree": "gamma"}


def questions():
    """The stored questions in the order of the platforms' files: by question, then by variant."""
    variants = json.loads(forms()["key.json"])["variants"]
    return [v["questions"][place] for place in range(len(EVERY_TOPIC)) for v in variants]


def assert_only_the_right_one_is_right(question, options, right):
    answers = brute_force.right_answers(question)
    if part := ASKED.get(question["topic"]):
        answers = [answer[part] for answer in answers]
    if not options:
        assert {float(right)} == set(answers)
        return
    words = [list(map(str, answer)) for answer in answers]
    assert len(set(options)) == len(options) >= 4
    assert [option for option in options if re.findall(r"\w+", option) in words] == [right]


def test_moodle_gets_a_category_for_each_question_with_pictures_and_one_right_answer():
    quiz = ElementTree.fromstring(forms()["moodle.xml"])
    assert [q.get("type") == "category" for q in quiz] == [True, False, False] * len(EVERY_TOPIC)
    paths = [re.split("(?<!/)/(?!/)", text.text) for text in quiz.findall("question/category/text")]
    assert {len(path) for path in paths} == {4}
    assert len({path[3] for path in paths}) == len(EVERY_TOPIC)
    for question, element in zip(questions(), quiz.findall("question[questiontext]"), strict=True):
        (right,) = (a.findtext("text") for a in element.findall("answer[@fraction='100']"))
        options = [a.findtext("text") for a in element.findall("answer")]
        is_choice = element.get("type") == "multichoice"
        assert_only_the_right_one_is_right(question, options * is_choice, right)
        for text in element.find("questiontext"), element.find("generalfeedback"):
            file = text.find("file")
            assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in text.findtext("text")
            assert Image.open(io.BytesIO(base64.b64decode(file.text))).width > 600


def test_canvas_gets_a_group_for_each_question_and_every_file_that_is_referred_to():
    package = zipfile.ZipFile(io.BytesIO(forms()["qti.zip"]))
    manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
    listed = {file.get("href") for file in manifest.findall(".//{*}file")}
    assert listed == set(package.namelist()) - {"imsmanifest.xml"}
    source = package.read(
        manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
    )
    pictures = set(re.findall(r'FILEBASE%24/([^"]+)"', source.decode()))
    assert pictures == {name for name in listed if name.endswith(".png")}
    quiz = ElementTree.fromstring(source)
    assert quiz[0].get("title").startswith("Week <3> & 50%")
    groups = quiz.findall("{*}assessment/{*}section/{*}section")
    assert [group.findtext(".//{*}selection_number") for group in groups] == ["1"] * len(
        EVERY_TOPIC
    )
    items = [item for group in groups for item in group.findall("{*}item")]
    for question, item in zip(questions(), items, strict=True):
        labels = item.findall(".//{*}render_choice/{*}response_label")
        options = {label.get("ident"): label.findtext(".//{*}mattext") for label in labels}
        right = item.findall(".//{*}respcondition")[-1].findtext(".//{*}varequal")
        assert_only_the_right_one_is_right(
            question, list(options.values()), options.get(right, right)
        )
        shown = {link.get("linkrefid") for link in item.findall(".//{*}displayfeedback")}
        assert shown == {feedback.get("ident") for feedback in item.findall("{*}itemfeedback")}


def test_the_page_holds_the_questions_and_nothing_else():
    page = forms()["homework.html"].decode()
    contents = json.loads(re.search(r'id="contents">(.*?)</script>', page)[1])
    assert set(contents) == {"modules", "handIn", "variants"}
    assert set(contents["handIn"]) == {"format", "version", "homework"}
    assert "<3>" not in page
    made = homework(EVERY_TOPIC, 2, 1, 2).variants
    for questions, exercises in zip(unpacked(contents["variants"]), made, strict=True):
        for question, exercise in zip(questions, exercises, strict=True):
            blind = replace(
                exercise,
                key=(),
                solution=(),
                solved_picture=None,
                hint="",
                short_form=None,
                outcome=None,
            )
            assert question == json.loads(json.dumps(question_data(blind)))
            assert "dominated" not in question["marking"]["states"]


def text_of(pdf):
    return subprocess.run(
        ["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout.decode()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
def test_each_variant_has_leaves_of_its_own_and_only_the_key_has_answers():
    sheets, key = text_of(forms()["sheets.pdf"]), text_of(forms()["key.pdf"])
    owners = re.findall(r"Variant (\d)", sheets)
    assert owners == sorted(owners)
    assert owners.count("1") % 2 == 0 < owners.count("2")
    answer = "{" + ", ".join(questions()[0]["answer"]) + "}"
    assert answer in key
    assert answer not in sheets


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")
def test_the_latex_compiles_whatever_the_title(tmp_path):
    (tmp_path / "sheets.tex").write_bytes(forms()["sheets.tex"])
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "sheets.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=200, check=False)
    assert run.returncode == 0, run.stdout[-1500:]
    assert b"Overfull" not in run.stdout


@pytest.mark.parametrize("level", [1, 2, 3])
def test_the_usual_five_questions_fit_on_one_leaf(level):
    for exercises in homework(Order.topics, 4, 1, level).variants:
        assert len(sheet_pages("", 1, exercises)) == 2
