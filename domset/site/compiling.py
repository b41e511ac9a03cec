"""Turn a folder's Python sources into bytecode. `in_node.mjs` runs this in Pyodide during a build.

Bytecode belongs to one version of Python, so only the Python that will run it can make it.
Compiling in the browser instead would more than double the wait at every visit.
"""

import py_compile
import warnings
from pathlib import Path


def compile_folder(folder: str, optimize: int) -> None:
    """Replace each source in a folder by its bytecode. `optimize` 2 drops docstrings."""
    warnings.simplefilter("ignore")
    for source in list(Path(folder).rglob("*.py")):
        py_compile.compile(
            str(source),
            str(source.with_suffix(".pyc")),
            str(source.relative_to(folder)),
            doraise=True,
            optimize=optimize,
            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
        )
        source.unlink()
