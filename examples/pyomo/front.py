"""Finds the Pareto front of a Pyomo model. The folder of the momip script must be on the PATH."""
import tempfile
from pathlib import Path

import pyomo.environ as pyo
from pyomo.opt import ReaderFactory

def front(model, **options):
    """Yields once for each point of the front, with the model's variables set to that design."""
    with tempfile.TemporaryDirectory() as folder:
        stub = Path(folder) / "point"
        results = pyo.SolverFactory("momip").solve(
            model, options={**options, "sol:stub": stub}, suffixes=["nsol"],
            symbolic_solver_labels=True, load_solutions=False)
        if not pyo.check_optimal_termination(results):
            raise RuntimeError(results.solver.message)
        for number in range(1, results.solution(0).problem["nsol"] + 1):
            point = ReaderFactory("sol")(f"{stub}{number}.sol")
            point._smap = results._smap  # Pyomo's map from the file's positions to the model's variables
            model.solutions.load_from(point)
            yield

if __name__ == "__main__":
    model = pyo.ConcreteModel()
    model.pumps = pyo.Var(within=pyo.Integers, bounds=(1, 4))
    model.cost = pyo.Objective(expr=300 * model.pumps)
    model.risk = pyo.Objective(expr=0.2**model.pumps)

    for _ in front(model, eps="cost=1,risk=0.001"):
        print(f"{model.pumps():.0f} pumps: cost {model.cost():g}, risk {model.risk():g}")
