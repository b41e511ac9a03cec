"""XML built from elements, so that no text can become markup."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from domset.text import printable


def tag(name: str, /, *contents: Element | str, **attributes: str) -> Element:
    """Return an element that holds other elements, or one text."""
    element = Element(name, {key: printable(value) for key, value in attributes.items()})
    for content in contents:
        if isinstance(content, str):
            element.text = printable(content)
        else:
            element.append(content)
    return element


def document(root: Element) -> bytes:
    ElementTree.indent(root, " ")
    return ElementTree.tostring(root, "UTF-8", xml_declaration=True) + b"\n"
