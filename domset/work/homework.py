"""Tasks of the Homework page. An order that cannot be met yields its `ValueError`."""

from collections.abc import Iterator

from domset.drawing.outputs.raster import write_png
from domset.homework.forms import writing
from domset.homework.forms.paper import sheet_pages, solution_pages
from domset.homework.generating import Homework, Order, variants_of
from domset.work.worker import Watch


def made(watch: Watch, order: Order) -> Iterator[str | dict[str, bytes] | ValueError]:
    """Yield a line for each stage of the work, and at last the homework's files by name."""
    files: dict[str, bytes] = {}
    try:
        for stage in writing(order, files):
            if watch.cancel.is_set():
                return
            yield stage
        yield files
    except ValueError as error:
        yield error


def previewed(watch: Watch, order: Order) -> Iterator[tuple[list[bytes], ...] | ValueError]:
    """Yield the pages of the order's last variant as PNG: the student's, and those of the key."""
    variants = []
    try:
        for exercises in variants_of(order):
            if watch.cancel.is_set():
                return
            variants.append(exercises)
    except ValueError as error:
        yield error
        return
    title = Homework(order, variants).title
    yield tuple(
        [write_png(page, colours=64) for page in pages(title, order.variants, variants[-1])]
        for pages in (sheet_pages, solution_pages)
    )
