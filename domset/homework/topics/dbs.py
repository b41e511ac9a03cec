"""Work out one base of the solution tree: its size for a given α, its vertices, its extension."""

from domset.algorithms.dbs.bases import Round
from domset.algorithms.dbs.stepper import extension_steps
from domset.algorithms.greedy import minimal
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.options import Options
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import picks

ALPHAS = (0.3, 0.4, 0.5, 0.6, 0.7)
ADDED = {1: 2, 2: 3, 3: 3}  # picks in the extension
FORCED = {1: (0,), 2: (0,), 3: (1, 2)}


def draw(dice: Dice, level: int) -> Exercise | None:
    diagram = map_of_level(dice, level, leaves=any(FORCED[level]))
    if not diagram or len((problem := diagram.problem).forced) not in FORCED[level]:
        return None
    best = minimal(problem, [*problem.forced, *dice.shuffled(problem.candidates)])
    exercise = pose(diagram, {"alpha": dice.choice(ALPHAS), "best": diagram.named(best)})
    size, base, added = exercise.key
    improves = not diagram.undominated([*base, *added])
    return (
        exercise if improves and size > len(problem.forced) and len(added) == ADDED[level] else None
    )


def pose(diagram: Diagram, given: Given) -> Exercise:
    problem, alpha, best = diagram.problem, given["alpha"], diagram.numbered(given["best"])
    first_round = Round(problem, Options(alpha=alpha, extension="greedy"), best, 1, 0)
    first = next(first_round.bases)
    base, size, upper, forced = (
        problem.forced + first.vertices,
        first_round.base_size,
        len(best),
        len(problem.forced),
    )
    made = picks.additions(extension_steps(problem, GrowingSet(problem, base), first, upper))
    added = tuple(pick.vertex for pick in made)
    formula, filled, leaves = "⌊αU⌋", f"⌊{alpha} × {upper}⌋", ""
    if forced:
        formula, filled = "⌊α(U − s)⌋ + s", f"⌊{alpha} × {upper - forced}⌋ + {forced}"
        leaves = " The s vertices that are next to a leaf are forced, and come first."
    ending = (
        "does not dominate"
        if diagram.undominated(base + added)
        else f"dominates, and beats U = {upper}"
    )
    return Exercise(
        topic="dbs",
        diagram=diagram,
        given=given,
        setting=f"The best dominating set so far has U = {upper} vertices, in this order: "
        f"{', '.join(given['best'])}.{leaves} By rule 1, the base is its first β = {formula} "
        f"vertices, where α = {alpha} and ⌊x⌋ is x rounded down. Greedy extends the base: it "
        f"{picks.RULE}. It stops when all are dominated, or the set has U − 1 vertices. In a tie, "
        "any choice is right.",
        task="Give β, the base, and the vertices that greedy adds.",
        parts=(
            Part("beta", "β", "number"),
            Part("base", "Base", "set"),
            Part("added", "Added, in order", "order"),
        ),
        picture=diagram.plain_picture(),
        hint="Cross out all that the base dominates. Then count, for every vertex, how many of the "
        "rest it would dominate.",
        key=(size, tuple(sorted(base)), added),
        solution=(
            f"β = {filled} = {size}, so the base is {diagram.braced(base)}.",
            *(picks.told(diagram, pick) for pick in made),
            f"This set of {size + len(added)} {ending}.",
        ),
        solved_picture=picks.picture_of_picks(diagram, added, base),
        short_form=ShortForm(
            "Which of these could be the vertices that greedy adds, in order?", part=2
        ),
        outcome=size,
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    diagram, (size, base, _), (given_size, given_base, added) = (
        exercise.diagram,
        exercise.key,
        values,
    )
    room = len(exercise.given["best"]) - 1 - size
    extension = picks.judge_picks(diagram, added or (), base, room)
    faults = [f"β is {size}."] * (given_size != size)
    faults += [f"The base is {diagram.braced(base)}."] * (given_base != base)
    mark = (2 - len(faults) + extension.mark) / 3
    if not added:
        faults.append("The added vertices are missing.")
    elif extension.mark < 1:
        faults.append(extension.sentence)
    return Verdict(mark, " ".join(faults) or "Right.", extension.picture)


TOPIC = Topic(
    "dbs",
    "α and the base",
    "β for a given α, the base, and its greedy extension",
    "Each of the three answers is a third of the mark. Added vertices count up to the first slip.",
    draw,
    pose,
    judge,
    asks_for_working=True,
)
