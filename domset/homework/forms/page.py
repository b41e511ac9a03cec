"""A homework as one offline page for the whole class. It holds no answers, and not the seed."""

from domset.homework import hand_ins
from domset.homework.generating import Homework
from domset.homework.serialising import question_data
from domset.player.page import homework_page
from domset.player.serialising import packed


def write_page(homework: Homework) -> bytes:
    """Return `homework.html`."""
    data = {
        "handIn": {
            "format": hand_ins.FORMAT,
            "version": hand_ins.VERSION,
            "homework": homework.identity,
        },
        "variants": packed([list(map(question_data, each)) for each in homework.variants]),
    }
    return homework_page(data, homework.title).encode(errors="replace")
