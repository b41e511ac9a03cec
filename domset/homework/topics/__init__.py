"""The kinds of question, one file each. `shared/` has what several of them need.

To add one, write a file with a `TOPIC` (see `exercise.Topic`) and name it below. Every form,
marking and practice then have it. Changing what a topic draws changes what a seed and a practice
address stand for, which `tests/homework/test_generating.py` holds fixed.
"""

from domset.homework.topics import (
    bds,
    bounds,
    dbs,
    gamma,
    greedy,
    kinds,
    minimal,
    proof,
    reduction,
    smallest,
    tree,
)

TOPICS = {
    module.TOPIC.name: module.TOPIC
    for module in (
        smallest,
        gamma,
        minimal,
        proof,
        greedy,
        bounds,
        bds,
        dbs,
        kinds,
        tree,
        reduction,
    )
}
