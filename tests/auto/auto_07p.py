"""Compiles a model for Debian's AUTO-07p, runs the program on it, and reads the branches that it writes."""

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from equations import Equations

LIBRARY = Path("/usr/lib/auto-07p/lib")

# AUTO's codes for the points of a branch.
FOLD, HOPF, USER_POINT, CYCLE_FOLD, PERIOD_DOUBLING, TORUS = 2, 3, 4, 5, 7, 8

Constants = dict[str, object]

COMMON: Constants = {"NCOL": 4, "IAD": 3, "IADS": 1, "ITMX": 12, "ITNW": 7, "NWTN": 3, "JAC": 1, "ILP": 1, "ISP": 2,
                     "ISW": 1, "IID": 0, "MXBF": 0, "NPR": 100_000, "NMX": 100_000, "DSMIN": 1e-9,
                     # The second column is then the first variable's least value, and the third its greatest.
                     "IPLT": -1}
EQUILIBRIA: Constants = {"IPS": 1, "IRS": 0, "ICP": [1], "NTST": 1}
# A period that runs to infinity must not count in the length of a step.
CYCLES: Constants = {"IPS": 2, "ICP": [1, 11], "THL": {11: 0.0}, "SP": ["BP0"]}


@dataclass(frozen=True)
class Row:
    code: int
    label: int
    is_stable: bool
    value: float
    amplitude: float
    period: float


@dataclass(frozen=True)
class Run:
    rows: list[Row]
    # The labelled solutions, from which another run can start.
    solutions: str
    seconds: float


def read_row(line: str) -> Row:
    words = line.split()
    value, least, greatest, period = (float(words[i]) for i in (4, 5, 6, -1))
    return Row(abs(int(words[2])) % 10, int(words[3]), int(words[1]) < 0, value, greatest - least, period)


def until_it_shrinks_away(rows: list[Row]) -> list[Row]:
    """AUTO passes through a second Hopf point, often with a false fold there, and comes back the same way."""
    largest = 0.0
    for i, (row, following) in enumerate(zip(rows, rows[1:])):
        largest = max(largest, row.amplitude)
        if row.amplitude < 0.1 * largest and following.amplitude > row.amplitude:
            return rows[:i]
    return rows


class Auto:
    def __init__(self, equations: Equations, folder: Path) -> None:
        self.equations = equations
        self.folder = folder
        (folder / "model.f90").write_text(equations.fortran())
        # The options are those of AUTO's own makefile.
        subprocess.run(["gfortran", "-O2", "-fopenmp", "-ffree-line-length-none", "model.f90",
                        *LIBRARY.glob("*.o"), "-o", "model"], cwd=folder, check=True)

    def start_at(self, value: float, guess: tuple[float, ...]) -> Constants:
        return {"PAR": {1: value}, "U": dict(enumerate(self.equations.equilibrium(value, guess), 1))}

    def run(self, constants: Constants, earlier: Run | None = None, threads: int = 1) -> Run:
        constants = COMMON | {"NDIM": len(self.equations.variables)} | constants
        (self.folder / "fort.2").write_text("".join(f"{key} = {value}\n" for key, value in constants.items()))
        (self.folder / "fort.3").write_text(earlier.solutions if earlier else "")
        start = time.perf_counter()
        subprocess.run(["./model"], cwd=self.folder, env={"OMP_NUM_THREADS": str(threads)}, stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL, check=True)
        seconds = time.perf_counter() - start
        lines = (self.folder / "fort.7").read_text().splitlines()
        rows = [read_row(line) for line in lines if line.split()[0] != "0"]
        return Run(rows, (self.folder / "fort.8").read_text(), seconds)
