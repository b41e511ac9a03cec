"""The numbers that steer the turns. They decide how soon an answer comes, and never which is right.

docs/algorithms.md names the graphs that they were tuned on. Effort is in rough microseconds.
"""

# What kind of component it is.
LARGE_SETS = 3_000
LONG_ELEMENT = 60  # with this many holders on average, colour classes are too small to anneal
MAX_PROVED_ENTRIES = 3_000_000  # past this, MaxSAT and HiGHS cannot finish within a time limit

# Rounds.
FIRST_EFFORT = 40_000  # plus one for each entry of the component
MAX_DOUBLINGS = 60
LEAST_SHARE = 1 / 8  # of the effort, for a method that keeps getting nowhere
LAST_ROUND_GROWTH = 2  # a round is expected to take this many times as long as the one before
NEARLY_CLOSED = 0.01  # a gap of this share of the cover is within a prover's reach

# The single long run of a method that cannot resume.
SMALL_GAP = 5  # in sets
LONG_RUN_TIME_IF_SMALL_GAP, LONG_RUN_TIME = 0.85, 0.6  # shares of the time left

# MaxSAT, and the test of its bound.
SAT_WORK = 5  # propagations that a microsecond buys
CORE_SECONDS = 3e-7  # for each core and each set
MAX_CORES_TIME = 0.3  # MaxSAT plays only if its easy cores fit in this share of the time left
PATIENCE_SECONDS = 20  # where its easy cores would take longer, it joins in a later round
SPARSE_MAXSAT_EFFORT = 3  # times the effort, on a component that is neither small nor dense
EASY_CORES_MARGIN, MAX_EASY_CORES_SECONDS = 3, 1.5  # its first turn gets this much on top
MAXSAT_TIME, BOUND_TEST_TIME = 0.6, 0.5  # the most that one turn takes of the time left
TURNS_FORESEEN = 4  # it keeps its share if so many more such turns would nearly close the gap
BOUND_TEST_EFFORT = 3

# The search for a transversal. While it is open it is the whole question, so it gets most effort.
WALK_WORK = 3  # entries that a microsecond buys
TRANSVERSAL_FIRST_EFFORT, TRANSVERSAL_WALK_EFFORT, TRANSVERSAL_SAT_EFFORT = 1 / 2, 4, 16
BESIDE_TRANSVERSAL = 1 / 8  # of their effort, for the other methods
TRANSVERSAL_TIME = 0.8
MAX_TRANSVERSAL_ENTRIES = 300_000

# Annealing.
ACTIVE_SHARE = 0.25  # a prover with a larger share of the effort still wants time
LONG_COOLING_DUE = 0.04  # the long cooling starts once a turn would take this share of the time
LEAST_SWEEPS, LEAST_SWEEPS_ON_MAP = 30, 400
LARGE_ANNEALING_EFFORT = 3
SHORT_COOLING_TIME = 0.5
MAP_COOLING_TIME_BESIDE_REGIONS, MAP_COOLING_TIME = 0.5, 0.9

# Regions.
REGIONS_TIME = 0.9
SMALL_REGIONS_EFFORT = 6  # times the effort, on a component that is not large
REGIONS_PER_GAIN = 20  # on a large one it must save a set this often, to match annealing
IDLE_PASSES = 8  # the last gains come only after the regions have shifted the cover for a while

# Swaps.
SWAP_EFFORT_PER_ENTRY, MAX_SWAP_EFFORT = 5, 100  # of one step, by the mean length of a set

# The frontier and the batched search.
STATES_PER_EFFORT, MAX_STATES = 60, 24_000_000
FRONTIER_RELAXATION_ROUNDS, BATCHED_RELAXATION_ROUNDS = 4, 2
LONG_EFFORT = 600_000  # from here on, the batched search gets its single long run
UPWARDS_GAP = 3  # with a wider gap it tries sizes from below
UNTIMED_BATCHED_EFFORT = 4  # times the effort, where no time limit would end a long run

# HiGHS.
HIGHS_GAP = 30  # in sets: the widest gap that it is given where no other prover suits
HIGHS_SETS_PER_SECOND = 500  # with rivals, it gets no component larger than the time allows
HIGHS_TIME = 0.9
HIGHS_SECONDS_PER_EFFORT = 6e-6
HIGHS_SECONDS_PER_SET = 1e-3
RIVALS_SECONDS_PER_SET = 1e-2  # with rivals it is the best prover, and a run cut short is lost
