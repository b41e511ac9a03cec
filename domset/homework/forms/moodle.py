"""A homework as Moodle XML.

Each question's variants share a category, from which a quiz's "random question" draws one.
"""

import base64
import html
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from domset.homework.forms.markup import document, tag
from domset.homework.forms.short_questions import Illustrated, ShortQuestion
from domset.homework.generating import Homework


def write_moodle(homework: Homework, groups: Sequence[Sequence[ShortQuestion]]) -> bytes:
    """Return `moodle.xml`. A group holds all variants of one question."""
    # In a category's path, Moodle writes a slash twice, and it strips whatever looks like a tag.
    title = homework.title.replace("/", "//").replace("<", "‹").replace(">", "›")
    quiz = tag("quiz")
    for group in groups:
        path = (
            f"$course$/top/domset: {title} ({homework.identity})/{group[0].place}. {group[0].title}"
        )
        quiz.append(tag("question", tag("category", tag("text", path)), type="category"))
        quiz.extend(map(_question, group))
    return document(quiz)


def _question(question: ShortQuestion) -> Element:
    element = tag(
        "question",
        tag("name", tag("text", f"{question.place}. {question.title}, variant {question.variant}")),
        _illustrated("questiontext", question.text),
        _illustrated("generalfeedback", question.solution),
        tag("defaultgrade", "1"),
        tag("penalty", "0.3333333"),
        tag("hidden", "0"),
        type="multichoice" if question.options else "numerical",
    )
    if question.options:
        element.extend(
            [tag("single", "true"), tag("shuffleanswers", "true"), tag("answernumbering", "none")]
        )
    else:
        right = _answer(str(question.number), True, "Right.")
        right.append(tag("tolerance", "0"))
        element.append(right)
    element.extend(
        _answer(option.text, option.is_right, option.feedback) for option in question.options
    )
    return element


def _answer(text: str, is_right: bool, feedback: str) -> Element:
    comment = tag("feedback", tag("text", html.escape(feedback)), format="html")
    return tag(
        "answer",
        tag("text", text),
        comment,
        fraction="100" if is_right else "0",
        format="plain_text",
    )


def _illustrated(name: str, text: Illustrated) -> Element:
    """Return a text with its picture beside it, as Moodle embeds files."""
    picture = base64.b64encode(text.png).decode()
    file = tag("file", picture, name=text.file_name, path="/", encoding="base64")
    return tag(name, tag("text", text.html("@@PLUGINFILE@@")), file, format="html")
