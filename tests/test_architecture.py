import ast
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent

# A part may import itself and the parts on earlier lines, never one beside or after it.
LAYERS = [
    {"errors", "limits", "home", "control", "text"},
    {"setcover", "drawing"},
    {"graphs"},
    {"algorithms"},
    {"readers"},
    {"domination", "scene", "samples"},
    {"trace", "experiments"},
    {"player", "slides"},
    {"teaching", "homework"},
    {"work"},
    {"site"},
    {"ui", "cli"},
]
RANK = {part: rank for rank, layer in enumerate(LAYERS) for part in layer}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def modules():
    for path in (ROOT / "domset").rglob("*.py"):
        part = path.relative_to(ROOT / "domset").parts[0].removesuffix(".py")
        if not part.startswith("__"):
            yield path, part


def test_imports_point_one_way():
    for path, part in modules():
        for name in imports(path):
            if name[0] == "domset" and name[1] != "__version__":
                assert name[1] == part or RANK[name[1]] < RANK[part], f"{path} imports {name}"


def test_the_engine_knows_no_graph():
    used = {
        name[1] if name[0] == "domset" else name[0]
        for path, part in modules()
        for name in imports(path)
        if part in ("setcover", "control")
    }
    assert used & set(RANK) == {"setcover", "control", "limits"}
    assert "networkx" not in used


def test_every_folder_says_what_belongs_there():
    for folder in {path.parent for path, _ in modules()}:
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8"))), folder


def test_only_the_ui_knows_streamlit_and_plotly():
    users = {
        part
        for path, part in modules()
        for name in imports(path)
        if name[0] in ("streamlit", "plotly")
    }
    assert users == {"ui", "cli"}  # `domset app` starts the server


def test_pages_only_arrange_the_ui():
    scripts = [ROOT / "app.py", *(ROOT / "pages").glob("*.py")]
    assert {name[1] for path in scripts for name in imports(path) if name[0] == "domset"} == {"ui"}


def test_importing_domset_loads_no_front_end():
    code = "import domset, sys; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert "domset" in loaded.stdout.split()
    assert not {"streamlit", "pyvis", "plotly", "pandas"} & set(loaded.stdout.split())
