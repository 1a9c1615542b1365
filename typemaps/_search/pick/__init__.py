"""`pick`: robust constrained optimisation of a family's dimensions.

`pick` reads the request, and `problem` states it as a nonlinear programme. `feasibility` finds points that meet it.
From those, `safest` maximises the margin (design centring), or `best` an objective.

    slack          the value of an inequality constraint, negative where it is violated
    residual       the relative error of an equality constraint, which users call a target (`targets`)
    errors         of manufacture: a change of all the toleranced dimensions at once
    tolerance box  all errors up to a given size. A ray runs from its centre through one of its corners.
    margin         the half-width of the largest tolerance box in which no slack is negative (`margins`)
"""
