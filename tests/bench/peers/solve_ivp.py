"""One orbit with SciPy. Arguments: MODEL, plain or events, X, Y, TIME, TOLERANCE. Prints the seconds and the end."""
import sys
import time
from typing import Callable, Sequence

from scipy.integrate import solve_ivp

State = Sequence[float]


def ratio(x: State, control: float) -> State:
    net = 0.1 * x[0] * x[1] - control * 0.9 * x[1]
    return 15 - net - 0.55 * x[0], net - 0.8 * x[1]


def threshold(x: State, control: float) -> State:
    infection = 0.05 * x[0] * x[1]
    return 8 - infection - 0.3 * x[0] + control * 0.1 * x[0], infection - 0.8 * x[1]


# Each has its field, and the linear function that is positive where the control is on.
MODELS: dict[str, tuple[Callable[[State, float], State], Callable[[State], float]]] = {
    "van-der-pol": (lambda x, _: (x[1], (1 - x[0] ** 2) * x[1] - x[0]), lambda x: 1.0),
    "ratio": (ratio, lambda x: x[1] - 0.6 * x[0]),
    "threshold": (threshold, lambda x: 5 - x[1]),
}


def solve(model: str, with_events: bool, state: State, end: float, tolerance: float) -> State:
    field, height = MODELS[model]
    options = {"rtol": tolerance, "atol": 1e-3 * tolerance}
    if not with_events:
        return solve_ivp(lambda _, x: field(x, float(height(x) > 0)), (0, end), state, **options).y[:, -1]

    def rise(x: State, control: float) -> float:
        return height(field(x, control)) - height((0, 0))

    def rates(_: float, x: State) -> State:
        return field(x, (side + 1) / 2 if side else rise(x, 0) / (rise(x, 0) - rise(x, 1)))

    def margin(_: float, x: State) -> float:
        return side * height(x) + 1e-13 if side else min(rise(x, 0), -rise(x, 1))

    margin.terminal, margin.direction = True, -1
    now, side = 0.0, 1 if height(state) > 0 else -1
    while now < end:
        run = solve_ivp(rates, (now, end), state, events=margin, **options)
        now, state = run.t[-1], run.y[:, -1]
        if side == 0:
            side = -1 if rise(state, 0) < -rise(state, 1) else 1
        else:
            side = 0 if rise(state, 0) > 0 > rise(state, 1) else -side
    return state


def main() -> None:
    x, y, end, tolerance = map(float, sys.argv[3:7])
    best = float("inf")
    for _ in range(3):
        began = time.perf_counter()
        state = solve(sys.argv[1], sys.argv[2] == "events", (x, y), end, tolerance)
        best = min(best, time.perf_counter() - began)
    print(best, *state)


main()
