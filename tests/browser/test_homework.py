import csv
import json
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from domset.homework.answers import key_as_json
from domset.homework.practice import Address, exercise_at
from tests.browser.test_accessibility import serious_faults
from tests.homework import brute_force
from tests.homework.made import forms

PHONE = {"width": 390, "height": 750, "has_touch": True, "is_mobile": True}


def start(student, path, name, variant):
    student.page.goto(path.as_uri())
    student.page.get_by_label("Your name").fill(name)
    student.page.get_by_label("Your variant number").fill(str(variant))
    student.press("Start")


def tap(student, *names):
    for name in names:
        student.vertex(name).tap()


def test_a_homework_is_set_answered_on_a_phone_handed_in_and_marked(visitor, new_visitor, tmp_path):
    teacher = visitor.open("homework")
    teacher.enter("Variants", 3)
    teacher.enter("Seed", 1)
    expect(teacher.page.get_by_role("img", name="Page 1 of variant 1")).to_be_visible()
    teacher.press("Make the homework")
    for name in "homework.html", "key.json":
        teacher.download(name).save_as(tmp_path / name)
    questions = json.loads((tmp_path / "key.json").read_bytes())["variants"][1]["questions"]
    # Where there is a choice, these are not the key's answers.
    smallest, gamma, packing, picks, base = (brute_force.right_answers(q)[-1] for q in questions)

    student = new_visitor(**PHONE)
    page = student.page
    start(student, tmp_path / "homework.html", "=Zoë <b>", 4)
    expect(page.get_by_role("alert").filter(has_text="from 1 to 3")).to_be_visible()
    start(student, tmp_path / "homework.html", "=Zoë <b>", 2)
    tap(student, *smallest[1:])  # one short
    student.press("Next question")
    page.get_by_label("γ", exact=True).fill(f"γ = {gamma}")
    page.keyboard.press("Enter")
    page.get_by_role("textbox", name="Packing").fill(
        f"{{{','.join(packing[1:]).lower()} and {packing[0]}}}"
    )
    student.press("Next question")
    tap(student, picks[0], picks[2], picks[2], *picks[1:])
    page.reload()
    expect(page.get_by_label("Picks, in order")).to_have_value(", ".join(picks))
    student.press("Next question")
    page.get_by_label("β", exact=True).fill(str(base["beta"]))
    tap(student, *base["base"])
    student.press("Added, in order")
    tap(student, *base["added"])
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    student.press("Check over and hand in")
    saved = student.download("Save the file")
    assert saved.suggested_filename == "Zoë-b-variant-2.json"
    saved.save_as(tmp_path / "zoe.json")
    student.press("Question 1, answered")
    tap(student, smallest[0])
    student.press("Hand in")
    expect(code := page.get_by_label("Code")).to_have_value(re.compile(r"^DOMSET1\..*\.END$"))

    teacher.tab("Mark the hand-ins")
    (tmp_path / "broken.json").write_text('{"format": "domset-hand-in", ')
    files = [tmp_path / name for name in ("key.json", "zoe.json", "broken.json")]
    teacher.page.locator("input[type=file]").set_input_files(files)
    expect(teacher.page.get_by_text("Marked 1 hand-in.")).to_be_visible()
    expect(teacher.page.get_by_role("alert").filter(has_text="damaged")).to_contain_text(
        "broken.json"
    )
    expect(teacher.page.get_by_text(re.compile("(is|are) not dominated"))).to_be_visible()
    expect(teacher.page.get_by_role("img", name="Graph of 14 vertices")).to_have_count(1)
    teacher.page.get_by_label("Or paste").fill(code.input_value())
    teacher.page.keyboard.press("Control+Enter")
    expect(teacher.page.get_by_text("There are 2 hand-ins from =Zoë <b>")).to_be_visible()
    teacher.idle().download("Marks as CSV").save_as(tmp_path / "marks.csv")
    rows = csv.DictReader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines())
    assert [(row["student"], row["q1"], row["total"]) for row in rows] == [
        ("'=Zoë <b>", "0", "4"),
        ("'=Zoë <b>", "1", "5"),
    ]
    teacher.go("Compare").go("Homework").tab("Mark the hand-ins")
    expect(teacher.page.get_by_text("Marked 2 hand-ins.")).to_be_visible()
    teacher.tab("Set a homework")
    teacher.enter("Seed", 77)
    expect(teacher.page.get_by_role("button", name="made before, with the seed 1")).to_be_visible()
    teacher.page.reload()
    expect(teacher.page.get_by_role("spinbutton", name="Seed")).to_have_value("77")


def test_every_topic_can_be_answered_from_the_keyboard_in_either_theme(new_visitor, tmp_path):
    (tmp_path / "homework.html").write_bytes(forms()["homework.html"])
    questions = json.loads(forms()["key.json"])["variants"][0]["questions"]
    student = new_visitor()
    page = student.page
    start(student, tmp_path / "homework.html", "Ada", 1)
    page.evaluate(Axe().axe_script)
    for number, question in enumerate(questions):
        answer = question["answer"]
        page.get_by_role("textbox").first.focus()
        if question["topic"] in ("dbs", "tree", "reduction"):
            page.emulate_media(color_scheme=("light", "dark")[number % 2])
            expect(page.locator(".homework.dark")).to_have_count(number % 2)
            assert not serious_faults(page, ".homework")
        for value in answer.values() if isinstance(answer, dict) else [answer]:
            page.keyboard.insert_text(
                " ".join(map(str, value)) if isinstance(value, list) else str(value)
            )
            page.keyboard.press("Enter")
    expect(page.get_by_text("Not finished")).to_have_count(0)
    handed_in = json.loads(student.download("Save the file").path().read_bytes())
    assert handed_in["answers"] == [question["answer"] for question in questions]


def test_practice_marks_at_once_says_when_hints_were_used_and_has_an_address(visitor, newcomer):
    page = visitor.open("try_it").page
    visitor.press("Practice")
    page.get_by_label("Topic").select_option("greedy")
    page.wait_for_url(re.compile(r"practice=1\.greedy\.1\.\d+$"))
    address = page.url.split("=")[-1]
    picks = key_as_json(exercise_at(Address.read(address)))
    expect(page.get_by_label("Picks, in order")).to_be_visible()
    for name in picks[:-1]:
        visitor.vertex(name).click()
    visitor.press("Check")
    expect(visitor.sentence).to_contain_text("Partly right (0.75 of 1)")
    visitor.press("Hint")
    visitor.vertex(picks[-1]).click()
    expect(visitor.sentence).to_have_count(0)
    visitor.press("Check")
    expect(visitor.sentence).to_contain_text("Solved, with 1 hint, at try 2.")
    visitor.press("Show the solution")
    expect(page.get_by_role("list", name="Worked solution")).to_contain_text(", ".join(picks))
    visitor.press("← Puzzles")
    expect(page.get_by_role("button", name="New random puzzle")).to_be_visible()

    newcomer.open(f"try_it?practice={address}").page.get_by_label("Picks, in order").fill(
        "".join(picks)
    )
    newcomer.page.keyboard.press("Enter")
    expect(newcomer.sentence).to_contain_text("Solved!")
    newcomer.open("try_it?practice=1.gree")
    expect(newcomer.page.get_by_role("alert")).to_contain_text("cut short")


def test_a_random_puzzle_has_an_address(visitor, newcomer):
    visitor.open("try_it").press("New random puzzle")
    visitor.page.wait_for_url(re.compile(r"puzzle=1\.\d+$"))
    newcomer.open(visitor.page.url.split("/")[-1])
    kept = []
    for each in visitor, newcomer:
        expect(each.page.get_by_text("Dominate this map")).to_be_visible()
        each.vertex("1").click()
        kept.append(each.page.evaluate("JSON.parse(sessionStorage['domset.puzzle']).id"))
    assert kept[0] == kept[1]
