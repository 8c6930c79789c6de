"""Reads a plain smooth .eqs file, and writes it as AUTO's Fortran with exact derivatives.

Both programs thus get their equations from one file. The reading is SymPy's, so Switchplane is not its own judge.
"""

import re
from dataclasses import dataclass
from pathlib import Path

import sympy

STATEMENT = re.compile(r"^(\w+)('?) = (.*)$", re.M)

FORTRAN = """\
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  double precision :: t(1000)
  if (ijac == 0) then
{rates}
  else if (ijac == 1) then
{jacobian}
  else
{everything}
  end if
end subroutine
"""
# The start is given among the constants, and the other four serve problems of other kinds.
UNUSED_ROUTINES = "".join(f"subroutine {name}\nend subroutine\n" for name in ("stpnt", "bcnd", "icnd", "fopt", "pvls"))


@dataclass(frozen=True)
class Equations:
    """Every parameter but the varied one has its value put in."""

    variables: list[sympy.Symbol]
    parameter: sympy.Symbol
    rates: list[sympy.Expr]

    def equilibrium(self, value: float, guess: tuple[float, ...]) -> list[float]:
        rates = [rate.subs(self.parameter, value) for rate in self.rates]
        return [float(coordinate) for coordinate in sympy.nsolve(rates, self.variables, guess, prec=30)]

    def fortran(self) -> str:
        rates = {f"f({i})": rate for i, rate in enumerate(self.rates, 1)}
        by_state = {f"dfdu({i}, {k})": rate.diff(variable)
                    for i, rate in enumerate(self.rates, 1) for k, variable in enumerate(self.variables, 1)}
        by_parameter = {f"dfdp({i}, 1)": rate.diff(self.parameter) for i, rate in enumerate(self.rates, 1)}
        return FORTRAN.format(rates=self.assignments(rates), jacobian=self.assignments(rates | by_state),
                              everything=self.assignments(rates | by_state | by_parameter)) + UNUSED_ROUTINES

    def assignments(self, values: dict[str, sympy.Expr]) -> str:
        """What several of them share is computed once, as a careful user would write it."""
        names = {variable: sympy.Symbol(f"u({i})") for i, variable in enumerate(self.variables, 1)}
        names[self.parameter] = sympy.Symbol("par(1)")
        temporaries = (sympy.Symbol(f"t({i})") for i in range(1, 1001))
        shared, results = sympy.cse([value.xreplace(names) for value in values.values()], temporaries)
        return "\n".join(f"    {target} = {sympy.fcode(value, source_format='free', standard=95)}"
                         for target, value in [*shared, *zip(values, results)])


def read_equations(path: Path, varied: str) -> Equations:
    statements = STATEMENT.findall(path.read_text())
    symbols = {name: sympy.Symbol(name) for name, _, _ in statements}

    def parsed(text: str) -> sympy.Expr:
        return sympy.sympify(text, locals=symbols, rational=True)

    values = {symbols[name]: parsed(text) for name, prime, text in statements if not prime and name != varied}
    rates = {symbols[name]: parsed(text).subs(values) for name, prime, text in statements if prime}
    return Equations(list(rates), symbols[varied], list(rates.values()))
