"""Homework and practice: questions made from a seed, the forms in which they are set, and marking.

A *topic* (one file of `topics/`) makes an *exercise* and judges answers to it. A *variant* has one
exercise for each chosen topic, and a *homework* has many variants. `forms/` writes a homework for
paper, for the browser and for learning platforms; `hand_ins` and `marking` take the answers back.
"""
