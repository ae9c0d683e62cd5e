"""The manual's formulas for a VAR(1), as plainly as NumPy allows."""

from collections.abc import Callable
from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Measures = dict[str, Array]

HORIZON = 20


def fit(lagged: Array, current: Array) -> tuple[Array, Array]:
    """The coefficients, intercepts first, and the residuals."""
    design = np.column_stack([np.ones(len(lagged)), lagged])
    coefficients = np.linalg.lstsq(design, current, rcond=None)[0]
    return coefficients, current - design @ coefficients


def responses(lagged: Array, current: Array) -> Array:
    """The generalized impulse responses at each step."""
    coefficients, residuals = fit(lagged, current)
    sigma = residuals.T @ residuals / len(residuals)
    impact = sigma / np.sqrt(np.diag(sigma))
    return np.array([np.linalg.matrix_power(coefficients[1:].T, step) @ impact for step in range(HORIZON)])


def table_of_equations(lagged: Array, current: Array) -> Array:
    squares = (responses(lagged, current) ** 2).sum(0)
    return 100 * squares / squares.sum(1, keepdims=True)


def table(returns: Array) -> Array:
    return table_of_equations(returns[:-1], returns[1:])


def bands(returns: Array, days: int) -> list[Array]:
    """The table up to so many days, and over them."""
    power = np.abs(np.fft.fft(responses(returns[:-1], returns[1:]), axis=0)) ** 2
    frequencies = 2 * np.pi * np.abs(np.fft.fftfreq(HORIZON))
    is_short = frequencies >= np.pi / days
    totals = power.sum((0, 2))[:, None]
    return [100 * power[chosen].sum(0) / totals for chosen in (is_short, ~is_short)]


def direct(theta: Array) -> Measures:
    given = theta.sum(0) - np.diag(theta)
    received = theta.sum(1) - np.diag(theta)
    return {"tci": received.mean(), "to": given, "from": received, "net": given - received}


def network(theta: Array) -> Array:
    """The row drives the column."""
    return np.maximum(theta.T - theta, 0)


def kernel(theta: Array) -> Array:
    supplies = network(theta).T
    return np.array([row / row.sum() if row.any() else np.full(len(row), 1 / len(row)) for row in supplies])


def stationary(steps: Array) -> Array:
    return np.linalg.solve(steps.T - np.eye(len(steps)) + 1, np.ones(len(steps)))


def viral_centrality(steps: Array, seed: int) -> float:
    active = np.eye(len(steps))[seed]
    susceptible = 1 - active
    reach = 0.0
    for _ in range(200):
        missed = np.prod(1 - steps * active[:, None], axis=0)
        active, susceptible = (1 - missed) * susceptible, missed * susceptible
        reach += active.sum()
        if active.sum() < 1e-6:
            break
    return reach


def measures(theta: Array) -> Measures:
    steps = kernel(theta)
    leaving = 1 - np.diag(steps)
    return direct(theta) | {
        "fout": stationary(steps) * leaving,
        "vc": np.array([viral_centrality(steps, seed) for seed in range(len(steps))]),
        "prout": stationary(0.85 * steps + 0.15 / len(steps)) * leaving,
        "pi": stationary(steps),
    }


def exact_reach(theta: Array) -> Array:
    """Over every set of edges that could be live."""
    steps = kernel(theta)
    size = len(steps)
    edges = [(i, j) for i in range(size) for j in range(size) if i != j and steps[i, j] > 0]
    reach = np.zeros(size)
    for live in product([False, True], repeat=len(edges)):
        paths = np.eye(size)
        chance = 1.0
        for edge, is_live in zip(edges, live):
            paths[edge] = is_live
            chance *= steps[edge] if is_live else 1 - steps[edge]
        reach += chance * ((np.linalg.matrix_power(paths, size) > 0).sum(1) - 1)
    return reach


def diffusion(theta: Array, steps: int) -> Array:
    return np.sum([np.linalg.matrix_power(network(theta) / 100, step + 1).sum(1) for step in range(steps)], axis=0)


def pairwise_index(theta: Array) -> Array:
    own = np.diag(theta)
    return 200 * (theta + theta.T) / (own[:, None] + own + theta + theta.T)


def dominated(theta: Array) -> Array:
    return (network(theta) > 0).sum(1)


def least_on_simplex(matrix: Array) -> Array:
    """The long-only weights that minimise w'Mw: the best stationary point of any face."""
    size = len(matrix)
    candidates = []
    for count in range(1, size + 1):
        for held in combinations(range(size), count):
            weights = np.zeros(size)
            weights[list(held)] = np.linalg.solve(matrix[np.ix_(held, held)], np.ones(count))
            candidates.append(weights / weights.sum())
    return min(
        (weights for weights in candidates if weights.min() >= 0), key=lambda weights: weights @ matrix @ weights
    )


def stacked(many: list[Measures]) -> Measures:
    return {key: np.array([one[key] for one in many]) for key in many[0]}


def each(values: Measures, statistic: Callable[[Array], Array]) -> Measures:
    return {key: statistic(value) for key, value in values.items()}
