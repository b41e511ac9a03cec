"""Mark hand-ins against a key, and show the marks. Nothing outlives the teacher's own session."""

from functools import partial

import streamlit as st

from domset.drawing.outputs.raster import write_png
from domset.homework.answers import written_key
from domset.homework.archives import File
from domset.homework.feedback import write_feedback
from domset.homework.forms.paper import heading
from domset.homework.forms.pictures import picture
from domset.homework.marking import Marked, Marks, key_among, mark, write_csv
from domset.trace.phrases import counted
from domset.ui.widgets.plain import plain
from domset.ui.widgets.prints import show_picture
from domset.ui.widgets.tables import show_table
from domset.work.host import caps

MOST_NAMED = 40  # of the things that could not be marked


def show_marking() -> None:
    """Show the place to drop the files, and beside it the marks."""
    inputs, results = st.columns([2, 3], gap="medium")
    with inputs:
        uploads = st.file_uploader(
            "Drop key.json and the hand-ins here, or the zip that your platform gave you",
            accept_multiple_files=True,
            max_upload_size=caps().upload_mb,
            key="hand-ins",
        )
        codes = st.text_area(
            "Or paste the students' codes, in any order", key="hand-in-codes", height=80
        )
        st.write("Any right answer counts. The server stores nothing, so download the marks.")
    files = [File(upload.name, upload.getvalue()) for upload in uploads]
    files += [File("Pasted text", codes.encode(errors="replace"))] * bool(codes.strip())
    with results:
        name = [upload.file_id for upload in uploads], codes
        if files and st.session_state.get("marks", (None,))[0] != name:
            with st.spinner("Marking…"):
                st.session_state.marks = name, _marked(files)
        # A visit to another page empties the fields, but must not cost the teacher the marks.
        if not files and not isinstance(st.session_state.get("marks", (None, None))[1], Marks):
            st.info("The marks will appear here.")
            return
        if not files:
            st.button("Forget these marks", on_click=st.session_state.pop, args=("marks", None))
        outcome = st.session_state.marks[1]
        if isinstance(outcome, Marks):
            _show_marks(outcome)
        else:
            st.warning(plain(outcome))


def _marked(files: list[File]) -> Marks | str:
    """Return the marks, or the reason that there are none."""
    try:
        return mark(key_among(files), files)
    except ValueError as error:
        return str(error)


def _show_marks(marks: Marks) -> None:
    if marks.rejected:
        lines = [f"- {plain(str(each))}" for each in marks.rejected[:MOST_NAMED]]
        st.warning("\n".join([f"**Not marked: {len(marks.rejected)}.**", *lines]))
    if notes := marks.notes():
        st.warning("\n\n".join(map(plain, notes[:MOST_NAMED])))
    if not marks.marked:
        st.info("The key is here. Now add the hand-ins for this homework.")
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        st.write(f"**Marked {counted(len(marks.marked), 'hand-in')}.**")
        save = partial(st.download_button, on_click="ignore")
        save("Marks as CSV", partial(write_csv, marks), "marks.csv", "text/csv", type="primary")
        save(
            "Feedback as PDF",
            partial(write_feedback, marks),
            "feedback.pdf",
            "application/pdf",
            help="A page for each student, with a sentence and a picture for each wrong answer.",
        )
    st.subheader("What the class missed most", anchor=False)
    show_table(
        [
            {
                "Question": f"{tally.number}. {tally.title}",
                "Average": f"{tally.average:.2f}",
                "Right": tally.right,
                "Partly": tally.partly,
                "Wrong": tally.wrong,
            }
            for tally in marks.tallies()
        ]
    )
    st.subheader("Marks", anchor=False)
    with st.container(height=318 if len(marks.marked) > 9 else "content", border=False):
        show_table(
            [{name.capitalize(): cell for name, cell in row.items()} for row in marks.rows()]
        )
    labels = [f"{n}. {each.student}: {each.total:g}" for n, each in enumerate(marks.marked, 1)]
    _show_lost_marks(
        marks.marked[labels.index(st.selectbox("Look at the wrong answers of", labels))]
    )


def _show_lost_marks(marked: Marked) -> None:
    """Show a sentence and a picture for each answer of one student that is not wholly right."""
    if marked.total == len(marked.verdicts):
        st.write("Every answer is right.")
    for number, (exercise, verdict) in enumerate(
        zip(marked.exercises, marked.verdicts, strict=True), 1
    ):
        if verdict.mark < 1:
            words, drawing = st.columns(2)
            words.markdown(f"**{plain(heading(number, exercise))}: {verdict.mark:g} of 1**")
            words.text(f"{verdict.sentence}\n\nCompare with the key. {written_key(exercise)}")
            with drawing:
                sheet = picture(exercise.diagram, verdict.picture)
                show_picture(write_png(sheet, colours=64), sheet.title)
