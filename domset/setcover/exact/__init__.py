"""What proves a bound: the searches, the frontier, the linear relaxation and HiGHS."""
