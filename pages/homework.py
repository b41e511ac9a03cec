"""Set a homework with a variant for each student, and mark what is handed in."""

from domset.ui.homework.view import show_homework
from domset.ui.shell.frame import open_page

open_page("homework")
show_homework()
