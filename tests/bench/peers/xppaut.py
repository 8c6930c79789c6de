"""One orbit with XPPAUT. Arguments: MODEL, METHOD, X, Y, TIME, TOLERANCE. Prints the seconds and the end.

The time includes starting the program, since that is the only way to run it.
"""
import pathlib
import subprocess
import sys
import tempfile
import time

MODELS = {
    "van-der-pol": "x'=y\ny'=(1-x^2)*y-x",
    "ratio": "net=0.1*x*y-heav(y-0.6*x)*0.9*y\nx'=15-net-0.55*x\ny'=net-0.8*y",
    "threshold": "x'=8-0.05*x*y-0.3*x+heav(5-y)*0.1*x\ny'=0.05*x*y-0.8*y",
}


def main() -> None:
    model, method, x, y, end, tolerance = sys.argv[1:7]
    options = f"@ meth={method},total={end},dt={float(end) / 10},tol={tolerance},atol={1e-3 * float(tolerance)}"
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "model.ode").write_text(f"{MODELS[model]}\ninit x={x},y={y}\n{options}\ndone\n")
        began = time.perf_counter()
        subprocess.run(["xppaut", "model.ode", "-silent"], cwd=folder, capture_output=True, timeout=4, check=False)
        seconds = time.perf_counter() - began
        last = pathlib.Path(folder, "output.dat").read_text().splitlines()[-1].split()
    if float(last[0]) >= float(end):
        print(seconds, *last[1:3])


main()
