"""A homework as a QTI 1.2 package, in the dialect that Canvas imports as a classic quiz.

Each question's variants are a group, from which Canvas draws one for each student.
"""

import html
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from domset.homework.archives import zipped
from domset.homework.forms.markup import document, tag
from domset.homework.forms.short_questions import ShortQuestion
from domset.homework.generating import Homework

FILE_BASE = "%24IMS-CC-FILEBASE%24"
RESPONSE = "response1"


def write_qti(homework: Homework, groups: Sequence[Sequence[ShortQuestion]]) -> bytes:
    """Return `qti.zip`. A group holds all variants of one question."""
    quiz = f"domset_{homework.identity}"
    # A folder of its own keeps this homework's pictures from replacing another's in the course.
    images = {
        f"{quiz}_images/{text.file_name}": text.png
        for group in groups
        for question in group
        for text in (question.text, question.solution)
    }
    files = {
        "imsmanifest.xml": document(_manifest(quiz, list(images))),
        f"{quiz}/{quiz}.xml": document(_assessment(quiz, homework.title, groups)),
        f"{quiz}/assessment_meta.xml": document(_settings(quiz, homework.title, len(groups))),
    }
    return zipped(files | images)


def _manifest(quiz: str, images: Sequence[str]) -> Element:
    """Return the list of the package's files."""
    settings = f"{quiz}/assessment_meta.xml"
    resources = tag(
        "resources",
        tag(
            "resource",
            tag("file", href=f"{quiz}/{quiz}.xml"),
            tag("dependency", identifierref=f"{quiz}_settings"),
            identifier=quiz,
            type="imsqti_xmlv1p2",
        ),
        tag(
            "resource",
            tag("file", href=settings),
            identifier=f"{quiz}_settings",
            type="associatedcontent/imscc_xmlv1p1/learning-application-resource",
            href=settings,
        ),
        *(
            tag(
                "resource",
                tag("file", href=name),
                identifier=f"{quiz}_image{n}",
                type="webcontent",
                href=name,
            )
            for n, name in enumerate(images, 1)
        ),
    )
    return tag(
        "manifest",
        tag("metadata", tag("schema", "IMS Content"), tag("schemaversion", "1.1.3")),
        tag("organizations"),
        resources,
        identifier=f"{quiz}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )


def _settings(quiz: str, title: str, points: int) -> Element:
    """Return Canvas's own file of settings for the quiz."""
    fields = {"title": title, "quiz_type": "assignment", "points_possible": str(points)}
    fields |= {"shuffle_answers": "true", "scoring_policy": "keep_highest", "allowed_attempts": "1"}
    elements = (tag(name, value) for name, value in fields.items())
    return tag(
        "quiz", *elements, identifier=quiz, xmlns="http://canvas.instructure.com/xsd/cccv1p0"
    )


def _assessment(quiz: str, title: str, groups: Sequence[Sequence[ShortQuestion]]) -> Element:
    root = tag("section", ident="root_section")
    for group in groups:
        worth = tag("selection_extension", tag("points_per_item", "1"))
        root.append(
            tag(
                "section",
                tag("selection_ordering", tag("selection", tag("selection_number", "1"), worth)),
                *(_item(quiz, question) for question in group),
                ident=f"{quiz}_q{group[0].place}",
                title=f"{group[0].place}. {group[0].title}",
            )
        )
    assessment = tag("assessment", _metadata(cc_maxattempts="1"), root, ident=quiz, title=title)
    return tag("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")


def _item(quiz: str, question: ShortQuestion) -> Element:
    """Return one question, with how it is marked and its feedback."""
    name, folder = f"{quiz}_q{question.place}_v{question.variant}", f"{FILE_BASE}/{quiz}_images"
    options = {f"{name}_{n}": option for n, option in enumerate(question.options, 1)}
    if options:
        labels = (
            tag("response_label", _material(o.text, "plain"), ident=key)
            for key, o in options.items()
        )
        kind, response = (
            "multiple_choice_question",
            tag("response_lid", tag("render_choice", *labels)),
        )
        right = _is("varequal", next(key for key, option in options.items() if option.is_right))
    else:
        blank = tag("render_fib", tag("response_label", ident="answer1"), fibtype="Decimal")
        kind, response, number = (
            "numerical_question",
            tag("response_str", blank),
            f"{question.number}.0",
        )
        right = tag(
            "or", _is("varequal", number), tag("and", _is("vargte", number), _is("varlte", number))
        )
    response.attrib |= {"ident": RESPONSE, "rcardinality": "Single"}
    feedback = {"general_fb": question.solution.html(folder)}
    feedback |= {
        f"{key}_fb": f"<p>{html.escape(option.feedback)}</p>" for key, option in options.items()
    }
    return tag(
        "item",
        tag(
            "itemmetadata",
            _metadata(
                question_type=kind,
                points_possible="1",
                assessment_question_identifierref=f"{name}_ref",
            ),
        ),
        tag("presentation", _material(question.text.html(folder)), response),
        tag("resprocessing", *_processing(list(options), right)),
        *(
            tag("itemfeedback", tag("flow_mat", _material(text)), ident=key)
            for key, text in feedback.items()
        ),
        ident=name,
        title=f"{question.place}. {question.title}, variant {question.variant}",
    )


def _processing(options: Sequence[str], right: Element) -> Iterator[Element]:
    """Yield the rules that show the feedback, and last the one that gives the mark."""

    def rule(condition: Element, action: Element, goes_on: str) -> Element:
        return tag("respcondition", tag("conditionvar", condition), action, **{"continue": goes_on})

    def show(feedback: str) -> Element:
        return tag("displayfeedback", feedbacktype="Response", linkrefid=feedback)

    yield tag(
        "outcomes", tag("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    )
    yield rule(tag("other"), show("general_fb"), "Yes")
    for option in options:
        yield rule(_is("varequal", option), show(f"{option}_fb"), "Yes")
    yield rule(right, tag("setvar", "100", action="Set", varname="SCORE"), "No")


def _is(comparison: str, value: str) -> Element:
    return tag(comparison, value, respident=RESPONSE)


def _material(text: str, form: str = "html") -> Element:
    return tag("material", tag("mattext", text, texttype=f"text/{form}"))


def _metadata(**fields: str) -> Element:
    entries = (
        tag("qtimetadatafield", tag("fieldlabel", k), tag("fieldentry", v))
        for k, v in fields.items()
    )
    return tag("qtimetadata", *entries)
