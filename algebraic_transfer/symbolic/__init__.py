"""The equations, formulated and eliminated with sympy. Solving never imports this."""
