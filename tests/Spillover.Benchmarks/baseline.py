"""The rolling pipeline in NumPy, every window at once: the baseline that `compare` times and checks against.

usage: baseline.py DATA.bin SERIES LAGS WINDOWS HORIZONS all|tables|r2 ANSWERS.bin
DATA.bin holds row-major doubles. Prints the median time in seconds, and writes the last run's answers.
"""
import sys
import time

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def tables(y: Array, p: int, window: int, horizon: int) -> Array:
    t, n = y.shape
    z = np.hstack([np.ones((t - p, 1))] + [y[p - lag:t - lag] for lag in range(1, p + 1)] + [y[p:]])
    total = np.concatenate([np.zeros((1,) + 2 * z.shape[1:]), np.cumsum(z[:, :, None] * z[:, None, :], 0)])
    m, k = total[window - p:] - total[:p - window], 1 + n * p
    b = np.linalg.solve(m[:, :k, :k], m[:, :k, k:])
    sigma = m[:, k:, k:] - m[:, k:, :k] @ b
    slopes = [np.ascontiguousarray(b[:, 1 + lag * n:1 + (lag + 1) * n].transpose(0, 2, 1)) for lag in range(p)]
    psi = [sigma]
    for h in range(1, horizon):
        psi.append(sum(a @ psi[h - 1 - lag] for lag, a in enumerate(slopes) if lag < h))
    share: Array = sum(x * x for x in psi) / np.einsum("wii->wi", sigma)[:, None, :]
    return np.asarray(share / share.sum(2, keepdims=True))


def r_squared_tables(y: Array, p: int, window: int) -> Array:
    """Genizi's split of each series' R², with a matrix square root for each series and window."""
    t, n = y.shape
    z = np.hstack([y[p - lag:t - lag] for lag in range(p + 1)])
    correlations = np.stack([np.corrcoef(z[first:first + window - p].T) for first in range(t - window + 1)])
    weights = np.zeros((len(correlations), n, z.shape[1]))
    for target in range(n):
        others = np.delete(np.arange(z.shape[1]), target)
        values, vectors = np.linalg.eigh(correlations[:, others[:, None], others])
        root = (vectors * np.sqrt(values)[:, None, :]) @ vectors.transpose(0, 2, 1)
        loadings = np.linalg.solve(root, correlations[:, others, target][..., None])
        weights[:, target, others] = (root ** 2 @ loadings ** 2)[..., 0]
    links = weights.reshape(-1, n, p + 1, n).sum(2)
    unexplained = 1 - links.sum(2, keepdims=True)
    return np.asarray(links + unexplained * np.eye(n))


def stationary(kernel: Array) -> Array:
    n = kernel.shape[1]
    return np.linalg.solve(kernel.transpose(0, 2, 1) - np.eye(n) + 1, np.ones((len(kernel), n, 1)))[..., 0]


def viral(kernel: Array) -> Array:
    w, n, _ = kernel.shape
    weights = np.repeat(kernel, n, 0).transpose(1, 2, 0).copy()
    active = np.tile(np.eye(n), (1, w))
    susceptible, live, out = 1 - active, np.arange(w * n), np.zeros(w * n)
    for _ in range(200):
        missed = 1 - weights[0] * active[0]
        for j in range(1, n):
            missed *= 1 - weights[j] * active[j]
        active, susceptible = (1 - missed) * susceptible, missed * susceptible
        gain = active.sum(0)
        out[live] += gain
        keep = gain >= 1e-6
        if not keep.all():
            live, active, susceptible, weights = live[keep], active[:, keep], susceptible[:, keep], weights[..., keep]
        if not len(live):
            break
    return out.reshape(w, n)


def measures(theta: Array, everything: bool) -> list[Array]:
    """TO and FROM, then F_out, VC and PR_out."""
    n = theta.shape[1]
    own = np.einsum("wii->wi", theta)
    direct = [100 * (theta.sum(1) - own), 100 * (1 - own)]
    if not everything:
        return direct
    supply = np.maximum(theta - theta.transpose(0, 2, 1), 0)
    incoming = supply.sum(2, keepdims=True)
    kernel = np.where(incoming > 0, supply / np.where(incoming > 0, incoming, 1), 1 / n)
    leave = 1 - np.einsum("wii->wi", kernel)
    return direct + [stationary(kernel) * leave, viral(kernel), stationary(0.85 * kernel + 0.15 / n) * leave]


def main(data: str, series: str, lags: str, windows: str, horizons: str, scope: str, answers: str) -> None:
    y = np.fromfile(data).reshape(-1, int(series))
    seconds: list[float] = []

    def estimate(window: int, horizon: int) -> Array:
        return r_squared_tables(y, int(lags), window) if scope == "r2" else tables(y, int(lags), window, horizon)

    while (len(seconds) < 5 and sum(seconds) < 60) or sum(seconds) < 2:
        start = time.perf_counter()
        results = [measures(estimate(int(window), int(horizon)), scope == "all")
                   for window in windows.split(",") for horizon in horizons.split(",")]
        seconds.append(time.perf_counter() - start)
    np.concatenate([values.ravel() for result in results for values in result]).tofile(answers)
    print(np.median(seconds))


if __name__ == "__main__":
    main(*sys.argv[1:])
