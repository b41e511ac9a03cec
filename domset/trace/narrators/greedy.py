"""The sentences of the Greedy page: the picks, a smallest set, and why greedy is never far off."""

from fractions import Fraction
from itertools import islice

from domset.algorithms import events
from domset.algorithms.greedy import greedy_steps
from domset.algorithms.opening import GREEDY_MOVES
from domset.algorithms.payments import harmonic, payers_of, payments_of
from domset.algorithms.problem import Vertices
from domset.control import Control
from domset.domination.solver import Result, run
from domset.trace import phrases
from domset.trace.narrators.opening import OpeningNarrator
from domset.trace.recording import TableDetails
from domset.trace.steps import Cells, Question, Table

SECONDS_FOR_A_SMALLEST_SET = 3.0
MOST_PAYMENTS, MOST_BILLS, MOST_ROWS = 12, 8, 8  # that get a step or a row of their own


class GreedyNarrator(OpeningNarrator):
    algorithm = "greedy"
    title = "Greedy"
    introduction = (
        "Greedy builds a dominating set by always taking the vertex that dominates most of what "
        "is left. It is fast, but is its set a smallest one? Step on to watch."
    )
    legend = ("member", "forced", "dominated", "open", "leaf", "fresh", "edge", "set")
    pick_prefix = "Add"
    code = (
        (("forced",), 0, "take the forced vertices"),
        ((), 0, "while some vertex is not dominated:"),
        (("greedy",), 1, "add the one that dominates most"),
        (("trim", "greedy_end"), 0, "remove redundant vertices"),
        (("smallest",), 0, "How far off can that be?"),
        (("sharing", "pay"), 1, "share each pick's cost of 1"),
        (("bill",), 1, "add up around a smallest set"),
        (("done",), 1, "compare the two totals"),
    )

    def run(self, control: Control) -> Result:
        problem = self.problem
        result = run(problem, "greedy", self.options, control)
        own = tuple(self.scene.numbers(result.vertices))
        moves = list(islice(steps := greedy_steps(problem), GREEDY_MOVES))
        is_cut = next(steps, None) is not None
        self.hear_opening(events.Forced(problem.forced, int(problem.is_open.sum())))
        for event in (*moves, events.GreedyEnded(own, is_cut)):
            self.hear_opening(event)
        self._best = result
        if not result.optimal:
            found = run(problem, "auto", self.options, control.at_most(SECONDS_FOR_A_SMALLEST_SET))
            self._best = found if found.size <= result.size else result
        picks = [event.vertex for event in moves if isinstance(event, events.Added)]
        if picks and not is_cut:  # payments of only some picks would add up to nothing
            best = tuple(self.scene.numbers(self._best.vertices))
            self._say_smallest(best)
            self._say_bills(best, self._say_payments(picks))
        self.say("done", self._ending(), show=own, table=self._totals())
        return result

    def greedy_verdict(self) -> str:
        return f"Every vertex is dominated, so greedy stops with a set of {self.upper:,}."

    def summary(self, result: Result) -> str:
        best = "a smallest set" if self._best.optimal else "the best set found"
        return f"greedy takes {result.size:,}, and {best} has {self._best.size:,}"

    def details(self) -> TableDetails:
        return TableDetails(
            "Each vertex is ranked here by how many it would newly dominate.", ("what it pays",)
        )

    def _say_smallest(self, best: Vertices) -> None:
        size, is_proved = len(best), self._best.optimal
        if size < self.upper:
            text = f"Greedy fell short: this set dominates with only {phrases.vertices(size)}"
            text += ", and the solver proved it smallest." if is_proved else "."
        elif is_proved:
            text = "Here greedy did well: the solver proved that no smaller set exists."
        else:
            text = "The solver found no smaller set in its time, though one may exist."
        question = Question(
            f"Greedy took {phrases.vertices(self.upper)}. Is there a smaller dominating set?",
            "choice",
            (int(size == self.upper),),
            text,
            ("Yes", "No"),
        )
        self.say(
            "smallest",
            f"{text} How far off can greedy be? The next steps show that it is never far.",
            show=best,
            question=question if is_proved or size < self.upper else None,
            table=self._totals(with_bound=False),
        )

    def _say_payments(self, picks: list[int]) -> dict[int, Fraction]:
        """Replay the picks, write each vertex's share under it, and return the shares."""
        payers = payers_of(self.problem, picks)
        free = " A smallest set has the forced ones too, so they are free."
        self.say(
            "sharing",
            "Replay greedy's picks, and let each cost 1. The vertices that a pick newly dominates "
            f"share its cost equally.{free * bool(self.problem.forced)}",
            show=self.problem.forced,
        )
        rows: list[tuple[str, ...]] = []
        for done, pick in enumerate(picks):
            count = len(payers[pick])
            rows.append((self.name(pick), f"{count:,}", str(Fraction(1, count))))
            for vertex in payers[pick]:
                self.set_cells(vertex, Cells((str(Fraction(1, count)),)))
            text = f"{self.name(pick)} newly dominates {phrases.vertices(count)}, "
            text += f"so each pays 1/{count}." if count > 1 else "which pays the whole 1."
            is_last = done == len(picks) - 1
            if is_last:
                text += f" All payments add up to {len(picks):,}: the number of picks"
                text += " besides the forced ones." if self.problem.forced else "."
            if done >= MOST_PAYMENTS and not is_last:
                continue
            shown = tuple(rows[-MOST_ROWS:])
            columns = "Pick", "Payers", "Each pays"
            prompt = f"Next comes {self.name(pick)}. How many vertices share its cost?"
            self.say(
                "pay",
                "Skipped to the last pick. " * (done > MOST_PAYMENTS) + text,
                show=(*self.problem.forced, *picks[: done + 1]),
                fresh=(pick,),
                shades=[tuple((vertex, pick) for vertex in payers[pick])],
                table=Table("Who pays for each pick", columns, shown, ((len(shown) - 1, 2),)),
                question=self.rationed("pay", Question(prompt, "number", (count,), text)),
            )
        return payments_of(payers)

    def _say_bills(self, best: Vertices, payments: dict[int, Fraction]) -> None:
        """Add up the payments around each member of the best set, beside their limit."""
        closed = self.problem.closed
        members = [member for member in best if not payments.keys().isdisjoint(closed[member])]
        members.sort(key=lambda member: -sum(vertex in payments for vertex in closed[member]))
        for done, member in enumerate(members[:MOST_BILLS]):
            payers = sorted((v for v in closed[member] if v in payments), key=payments.__getitem__)
            count, total = len(payers), sum((payments[vertex] for vertex in payers), Fraction())
            name = self.name(member)
            text = f"Around {name}, {phrases.vertices(count)} paid {_decimal(total)} in all."
            if not done and count > 1:
                text += (
                    f" The first paid at most 1/{count}, or greedy would have picked {name}; "
                    f"the next at most {Fraction(1, count - 1)}{', and so on' * (count > 2)}."
                )
            text += f" The limit is H({count}) = {_series(count)}."
            if not done:
                text = f"Now see {'a smallest' if self._best.optimal else 'the best'} set. {text}"
            elif done == min(len(members), MOST_BILLS) - 1:
                text += " Each payer is next to a member, so these sums hold every payment."
            rows = [
                (self.name(vertex), str(payments[vertex]), str(Fraction(1, count - place)))
                for place, vertex in enumerate(payers)
            ]
            if count > MOST_ROWS:
                rows[MOST_ROWS - 3 : -2] = [("…", "…", "…")]
            rows.append(("sum", _decimal(total), _decimal(harmonic(count))))
            table = Table(
                f"Around {self.name(member)}, earliest payer first",
                ("Vertex", "Paid", "At most"),
                tuple(rows),
                ((len(rows) - 1, 1), (len(rows) - 1, 2)),
                f"Greedy could have picked {self.name(member)}, so its own pick was shared by at "
                "least as many as were left here.",
            )
            shade = tuple((vertex, member) for vertex in payers)
            self.say("bill", text, show=best, shades=[shade], table=table)

    @property
    def _reach(self) -> int:
        """The most that one vertex dominates: Δ + 1."""
        return int(self.problem.degrees.max(initial=0)) + 1

    def _ending(self) -> str:
        best, reach = self._best, self._reach
        opening = f"γ = {best.size}, and greedy took {self.upper:,}."
        if not best.optimal:
            opening = f"Greedy took {self.upper:,}; the lower bound is {best.lower_bound:,}."
        return (
            f"{opening} A vertex here dominates {reach:,} at most, so each member of a smallest "
            f"set accounts for at most H({reach}) = {_decimal(harmonic(reach))} picks. "
            "On any graph, greedy takes at most H(Δ + 1) times γ."
        )

    def _totals(self, with_bound: bool = True) -> Table:
        best, reach = self._best, self._reach
        rows = [
            ("greedy's set", f"{self.upper:,}"),
            ("a smallest set" if best.optimal else "the best set found", f"{best.size:,}"),
        ]
        if with_bound:
            limit = _decimal(harmonic(reach) * best.size)
            rows.append((f"greedy's limit, H({reach}) × {best.size:,}", limit))
        note = "A fraction under a vertex is its share of the pick that first dominated it. "
        note += "The steps before this one add those up to greedy's limit."
        return Table("Sizes", ("Set", "Vertices"), tuple(rows), (), note * with_bound)


def _decimal(value: Fraction) -> str:
    return f"{float(value):,.2f}".rstrip("0").rstrip(".")


def _series(count: int) -> str:
    """Write the harmonic number H(count) as a sum, with its value.

    >>> _series(1), _series(2), _series(6)
    ('1', '1 + 1/2 = 1.5', '1 + 1/2 + … + 1/6 ≈ 2.45')
    """
    terms = [str(Fraction(1, term)) for term in range(1, count + 1)]
    terms[2:-1] = ["…"] if count > 4 else terms[2:-1]
    value = f" {'=' if count == 2 else '≈'} {_decimal(harmonic(count))}"
    return " + ".join(terms) + value * (count > 1)
