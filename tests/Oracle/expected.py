"""Writes expected.json: every number of one report, computed apart from the engine.

usage: python3 tests/Oracle/expected.py    (needs NumPy, SciPy and statsmodels; the tests need none of them)
"""

import json
from collections.abc import Iterable
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np
from scipy import stats
from statsmodels.tsa import adfvalues
from statsmodels.tsa.stattools import adfuller

import draws
import formulas as f
from formulas import Array, Measures

Columns = dict[str, Any]

FLAGS = (
    "--to 2005-04-25 --lags 1 --window 69 --horizon 20 --pairs --group G=Bund,Gilt --bands 4 --jackknife --chance 20 "
    "--bootstrap 20 --seed 7 --reach exact --diffusion 3 --states-from-past 4 --summary --portfolios"
)
ROWS, WINDOW, DRAWS, SEED, HISTORY = 80, 69, 20, 7, 4
ASSETS = ["Bund", "Gilt", "Oat", "Btp"]
LABELS = {"to": "TO", "from": "FROM", "net": "NET", "fout": "F_out", "vc": "VC", "prout": "PR_out", "pi": "π"}
DIRECT = ["to", "from", "net"]
TIE = 1e-12

folder = Path(__file__).parent
prices = np.loadtxt(folder / "../Inputs/unwarned/clean.csv", delimiter=",", skiprows=1, usecols=range(1, 5))
returns = 100 * (prices[1 : ROWS + 1] / prices[:ROWS] - 1)


def windows_of(sample: Array, every: int = 1) -> list[Array]:
    return [sample[start : start + WINDOW] for start in range(0, len(sample) - WINDOW + 1, every)]


windows = windows_of(returns)
theta = f.table(returns)
thetas = np.array([f.table(window) for window in windows])
whole = f.measures(theta)
rolling = f.stacked([f.measures(one) for one in thetas])

keys: dict[str, Any] = {"observations": ROWS, "lags": 1, "horizon": f.HORIZON}
files: dict[str, Columns] = {"sources": {"Rows": [ROWS + 1] * 4, "Dates it lacks": [0] * 4}}
shown: list[Columns] = []
quoted: list[float] = [0.025, 0.975, 1.96, 2.262]


def by_name(names: Iterable[str], values: Array) -> Columns:
    return dict(zip(names, np.transpose(values)))


def by_measure(values: Measures) -> Columns:
    return {label: np.ravel(values[key]) for key, label in LABELS.items() if key in values}


def by_date_and_measure(values: Measures) -> Array:
    return np.hstack([values[key] for key in LABELS if key in values])


def with_margins(names: list[str], table: Array) -> Columns:
    margins = f.direct(table)
    columns = by_name(names, np.vstack([table, margins["to"], margins["net"]]))
    return columns | {"FROM": [*margins["from"], margins["tci"]]}


def keys_of(table: Array) -> dict[str, Any]:
    roles = f.measures(table)
    return roles | {"table": table, "ctci": roles["tci"] * len(table) / (len(table) - 1)}


def add_pairs(prefix: str, names: list[str], tables: Array) -> None:
    both_ways = list(permutations(range(len(names)), 2))
    indices = np.array([f.pairwise_index(table) for table in tables])
    files[f"{prefix}-gross"] = {f"{names[i]} → {names[j]}": tables[:, j, i] for i, j in both_ways}
    files[f"{prefix}-net"] = {f"{names[i]} → {names[j]}": tables[:, j, i] - tables[:, i, j] for i, j in both_ways}
    files[f"{prefix}-index"] = {f"{names[i]} ↔ {names[j]}": indices[:, i, j] for i, j in both_ways}


def add_network(names: list[str], table: Array) -> None:
    given, received = f.network(table).sum(1), f.network(table).sum(0)
    shown.extend([by_name(names, table.T - table), by_name(names, f.kernel(table))])
    shown.append({"Outgoing strength": given, "Incoming strength": received, "NET": given - received})


def add_table() -> None:
    keys.update(keys_of(theta), pci=f.pairwise_index(theta), npt=f.dominated(theta))
    files["connectedness"] = with_margins(ASSETS, theta)
    files["roles"] = by_measure(whole)
    files["totals"] = {"Percent": [keys["tci"], keys["ctci"]]}
    files["partners-dominated"] = {"Dominated partners": keys["npt"]}
    files["pairs"] = {
        "Percent": theta,
        "Net from source": theta - theta.T,
        "Pairwise index": keys["pci"],
        "Kernel step to source": f.kernel(theta),
    }
    add_network(ASSETS, theta)
    quoted.append(keys["tci"])


def add_rolling() -> None:
    keys["rolling"] = rolling | {"window": WINDOW, "tables": thetas}
    keys["mean_table"] = thetas.mean(0)
    files["mean-table"] = with_margins(ASSETS, thetas.mean(0))
    files["rolling"] = by_measure(rolling)
    files["rolling-tci"] = {"TCI": rolling["tci"]}
    files["rolling-partners-dominated"] = by_name(ASSETS, np.array([f.dominated(one) for one in thetas]))
    add_pairs("rolling-pairs", ASSETS, thetas)
    add_series_summary(rolling)


def add_series_summary(series: Measures) -> None:
    shown.extend([by_measure(series), {"TCI": series["tci"]}, by_measure(f.each(series, lambda x: x.mean(0)))])
    quoted.extend([series["tci"].mean(), series["tci"].min(), series["tci"].max()])


def add_rolling_means() -> None:
    runs = f.each(rolling, lambda values: np.array([run.mean(0) for run in np.array_split(values, 10)]))
    means = f.each(rolling, lambda values: values.mean(0))
    errors = f.each(runs, stats.sem)
    critical = stats.t.ppf(0.975, 9)

    def lead(key: str, sign: int) -> tuple[str, float]:
        first = int(np.argmax(sign * means[key]))
        others = np.delete(sign * runs[key], first, axis=1)
        return ASSETS[first], min(stats.ttest_rel(sign * runs[key][:, first], other).statistic for other in others.T)

    keys["rolling_means"] = {"value": means, "se": errors}
    files["rolling-rankings"] = {}
    for end, sign in (("highest", 1), ("lowest", -1)):
        leads = {key: lead(key, sign) for key in LABELS}
        keys["rolling_means"][end] = {key: asset if t > critical else None for key, (asset, t) in leads.items()}
        files["rolling-rankings"][f"t of {end}"] = [t for _, t in leads.values()]
    mean = np.hstack(list(means.values()))
    error = np.hstack(list(errors.values()))
    lower, upper = mean - critical * error, mean + critical * error
    files["rolling-means"] = {"Mean": mean, "Standard error": error, "Lower": lower, "Upper": upper}
    shown.append(by_measure(errors))
    quoted.extend([error[0], lower[0], upper[0]])


def add_groups() -> None:
    names = ["G", "Oat", "Btp"]
    members = np.array([[1, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])

    def between(table: Array) -> Array:
        return members @ table @ members.T / members.sum(1, keepdims=True)

    def within(table: Array) -> Array:
        return np.diag(between(table - np.diag(np.diag(table))))

    internal = within(theta) @ members.sum(1) / len(theta)
    tables = np.array([between(one) for one in thetas])
    series = f.stacked([f.measures(one) for one in tables])
    summed = members @ whole["net"]
    keys["groups"] = keys_of(between(theta)) | {
        "external_tci": whole["tci"] - internal,
        "internal_tci": internal,
        "within": within(theta),
        "summed_net": summed,
        "rolling": series | {"tables": tables, "summed_net": rolling["net"] @ members.T},
    }
    files["totals"]["Percent"] += [whole["tci"] - internal, internal]
    files["groups"] = with_margins(names, between(theta))
    files["groups-summed-net"] = {"Members' summed NET": summed}
    files["within-groups"] = {"Within groups": within(theta)}
    files["rolling-groups"] = by_measure(series)
    files["rolling-groups-summed-net"] = by_name(names, rolling["net"] @ members.T)
    files["rolling-within-groups"] = by_name(names, np.array([within(one) for one in thetas]))
    add_pairs("rolling-group-pairs", names, tables)
    add_series_summary(series)
    add_network(names, between(theta))
    internals = np.array([within(one) for one in thetas]) @ members.sum(1) / len(theta)
    shown.append({"Internal": internals, "External": rolling["tci"] - internals})
    quoted.extend([*summed, *(members @ rolling["net"].mean(0))])


def add_bands() -> None:
    keys["bands"] = []
    for band, name in enumerate(["up to 4 days", "over 4 days"]):
        table = f.bands(returns, 4)[band]
        tables = np.array([f.bands(window, 4)[band] for window in windows])
        series = f.stacked([f.measures(one) for one in tables])
        within = 100 * (1 - np.trace(table) / table.sum())
        keys["bands"].append(keys_of(table) | {"within_tci": within, "mean_table": tables.mean(0)})
        keys["bands"][-1]["rolling"] = series | {"tables": tables}
        slug = name.replace(" ", "-")
        files["totals"]["Percent"] += [f.direct(table)["tci"], within]
        files[f"band-{slug}"] = with_margins(ASSETS, table)
        files[f"mean-table-{slug}"] = with_margins(ASSETS, tables.mean(0))
        files[f"rolling-{slug}"] = by_measure(series)
        files.setdefault("rolling-tci-by-band", {})[name] = series["tci"]
        add_pairs(f"rolling-pairs-{slug}", ASSETS, tables)


def against_bounds(values: Array, tail: float, from_past: bool) -> Measures:
    """Each date's bounds, whether it lies beyond them, and its standard score."""
    found = {key: np.full(values.shape, np.nan) for key in ("lower", "upper", "above", "below", "z")}
    for date, value in enumerate(values):
        known = values[:date] if from_past else values
        known = known[~np.isnan(known[:, 0])]
        if len(known) < HISTORY:
            continue
        lower, upper = np.quantile(known, [tail, 1 - tail], axis=0)
        deviation = known.std(0, ddof=1)
        found["lower"][date], found["upper"][date] = lower, upper
        found["above"][date], found["below"][date] = value > upper + TIE, value < lower - TIE
        found["z"][date] = np.where(deviation > TIE, (value - known.mean(0)) / np.maximum(deviation, TIE), 0)
    return found


def add_states(name: str, from_past: bool) -> Measures:
    viral = against_bounds(rolling["vc"], 0.025, from_past)
    flow = against_bounds(rolling["fout"], 0.025, from_past)
    score = (viral["z"] + flow["z"]) / 2
    of_score = against_bounds(score, 0.05, from_past)
    states = {
        "EDS": viral["above"] * flow["above"],
        "LDS": viral["below"] * flow["below"],
        "Weak EDS": np.maximum(viral["above"], flow["above"]),
        "Score high": of_score["above"],
        "Score low": of_score["below"],
    }
    files[name] = f.each(states, lambda state: np.nanmean(state, axis=0))
    for label, bounds in (("VC", viral), ("F_out", flow)):
        above, below = np.nanmean(bounds["above"], axis=0), np.nanmean(bounds["below"], axis=0)
        files[name] |= {f"{label} upper": above, f"{label} lower": below}
        shown.append({f"{label} {end}": bounds[end][-1] for end in ("lower", "upper")})
        shown.append({f"{label} coverage": 1 - above - below})
    return states | {"Score": score}


def add_states_from_past() -> None:
    states = add_states("states-from-past", from_past=True)
    files["rolling-states-from-past"] = states
    keys["rolling"]["states_from_past"] = {name.lower().replace(" ", "_"): states[name] for name in states}


def add_cascades() -> None:
    keys.update(reach=f.exact_reach(theta), diffusion=f.diffusion(theta, 3))
    keys["rolling"]["reach"] = np.array([f.exact_reach(one) for one in thetas])
    keys["rolling"]["diffusion"] = np.array([f.diffusion(one, 3) for one in thetas])
    files["cascades"] = {"VC": whole["vc"], "Exact reach": keys["reach"], "Diffusion centrality": keys["diffusion"]}
    files["rolling-reach"] = by_name(ASSETS, keys["rolling"]["reach"])
    files["rolling-diffusion"] = by_name(ASSETS, keys["rolling"]["diffusion"])


def rebuilt(sample: Array, stream: draws.Stream) -> Array:
    """The sample's VAR, run on resampled rows of its residuals."""
    coefficients, residuals = f.fit(sample[:-1], sample[1:])
    rows = [sample[0]]
    for _ in residuals:
        rows.append(coefficients[0] + rows[-1] @ coefficients[1:] + residuals[stream.scaled(len(residuals))])
    return np.array(rows)


def rolling_tci(sample: Array, every: int = 1) -> Array:
    return np.array([f.direct(f.table(window))["tci"] for window in windows_of(sample, every)])


def add_chance() -> None:
    copies = []
    for draw in range(DRAWS):
        offsets = draws.offsets(len(ASSETS), ROWS, 2, draws.Stream(SEED, draw))
        copies.append(np.column_stack([np.roll(series, -offset) for series, offset in zip(returns.T, offsets)]))
    null = f.stacked([f.direct(f.table(copy)) for copy in copies])
    in_windows = np.array([rolling_tci(copy, every=WINDOW // 4) for copy in copies])
    floors = [null["tci"].mean(), in_windows.mean()]
    points = [np.quantile(null["tci"], 0.95), np.quantile(in_windows, 0.95)]
    lower, upper = np.quantile(null["net"], [0.025, 0.975], axis=0)
    keys["chance"] = {"draws": DRAWS, "seed": SEED, "net_lower": lower, "net_upper": upper}
    keys["chance"].update(tci=floors[0], rolling_tci=floors[1], tci95=points[0], rolling_tci95=points[1])
    files["chance-tci"] = {"TCI": [whole["tci"], rolling["tci"].mean()], "By chance": floors, "95% point": points}
    files["chance-net"] = {"NET": whole["net"], "By chance, 2.5% point": lower, "By chance, 97.5% point": upper}
    quoted.append(100 * np.mean(rolling["tci"] > points[1]))


def add_constant_links() -> None:
    def movement(tci: Array) -> Array:
        return np.array([tci.std(ddof=1), np.ptp(tci)])

    observed = movement(rolling["tci"])
    null = np.array([movement(rolling_tci(rebuilt(returns, draws.Stream(SEED, draw)))) for draw in range(DRAWS)])
    means, points = null.mean(0), np.quantile(null, 0.95, axis=0)
    p = (1 + (null >= observed).sum(0)) / (1 + DRAWS)
    links = {"p": p[0]}
    for row, name in enumerate(["sd", "range"]):
        links |= {name: observed[row], f"null_{name}": means[row], f"null_{name}95": points[row]}
    keys["chance"]["constant_links"] = links
    files["chance-constant-links"] = {
        "In the data": observed,
        "With constant links": means,
        "95% point": points,
        "p-value": p,
    }


def jackknife(sample: Array) -> dict[str, Measures]:
    def values(table: Array) -> Measures:
        return f.direct(table) | {"pairwise": table.T - table}

    m = len(sample) - 1
    tables = [f.table_of_equations(np.delete(sample[:-1], k, 0), np.delete(sample[1:], k, 0)) for k in range(m)]
    left_out = f.stacked([values(table) for table in tables])
    estimate = values(f.table(sample))
    corrected = {key: m * estimate[key] - (m - 1) * left_out[key].mean(0) for key in estimate}
    errors = f.each(left_out, lambda found: np.sqrt((m - 1) * found.var(0)))
    z = stats.norm.ppf(0.975)
    return {
        "Estimate": estimate,
        "Corrected": corrected,
        "Standard error": errors,
        "Lower": {key: corrected[key] - z * errors[key] for key in errors},
        "Upper": {key: corrected[key] + z * errors[key] for key in errors},
    }


def add_jackknife() -> None:
    def as_keys(parts: dict[str, Measures]) -> dict[str, Any]:
        return parts["Corrected"] | {"se": parts["Standard error"], "lower": parts["Lower"], "upper": parts["Upper"]}

    full = jackknife(returns)
    by_window = [jackknife(window) for window in windows]
    series = {part: f.stacked([one[part] for one in by_window]) for part in full}
    z = full["Corrected"]["pairwise"] / (full["Standard error"]["pairwise"] + np.eye(len(ASSETS)))
    keys["jackknife"] = as_keys(full) | {"edges_z": z, "rolling": as_keys(series)}
    for key in ["tci", *DIRECT]:
        files[f"jackknife-{key}"] = {part: full[part][key] for part in full}
    edges = sorted(zip(*np.nonzero(f.network(theta))), key=lambda edge: -z[edge])
    matrices = {part: full[part]["pairwise"] for part in full} | {"Weight": f.network(theta), "z": z}
    files["jackknife-edges"] = {name: [matrix[edge] for edge in edges] for name, matrix in matrices.items()}
    files["jackknife-rolling"] = {part: by_date_and_measure(series[part]) for part in series}
    files["jackknife-rolling-tci"] = {f"TCI {part.lower()}": series[part]["tci"] for part in series}
    shown.append(by_measure(f.each(series["Corrected"], lambda values: values.mean(0))))
    significant = (series["Lower"]["pairwise"] > 0).sum((1, 2))
    quoted.extend([series["Corrected"]["tci"].mean(), series["Standard error"]["tci"].mean(), significant.mean()])


def bootstrap(sample: Array, seed: int) -> tuple[Array, Measures, Measures]:
    """The draws' tables, and the lower and upper ends."""
    tables = np.array([f.table(rebuilt(sample, draws.Stream(seed, draw))) for draw in range(DRAWS)])
    drawn = f.stacked([f.measures(table) for table in tables])
    estimate = f.direct(f.table(sample))

    def end(level: float) -> Measures:
        ends = f.each(drawn, lambda values: np.quantile(values, level, axis=0))
        for key in estimate:
            reflected = 2 * estimate[key] - np.quantile(drawn[key], 1 - level, axis=0)
            ends[key] = reflected if key == "net" else np.maximum(reflected, 0)
        return ends

    return tables, end(0.025), end(0.975)


def add_bootstrap() -> None:
    tables, lower, upper = bootstrap(returns, SEED)
    drawn = f.stacked([f.measures(table) for table in tables])
    leads = {key: drawn[key] >= drawn[key].max(1, keepdims=True) - 1e-10 for key in LABELS}
    first = f.each(leads, lambda lead: (lead / lead.sum(1, keepdims=True)).mean(0))
    chances = np.mean([f.network(table) > 0 for table in tables], axis=0)
    by_window = [bootstrap(window, draws.Stream(SEED, ~position).seed()) for position, window in enumerate(windows)]
    lowers = f.stacked([ends for _, ends, _ in by_window])
    uppers = f.stacked([ends for _, _, ends in by_window])

    keys["bootstrap"] = {"draws": DRAWS, "seed": SEED, "block": 1, "level": 0.95, "first": first, "edges": chances}
    keys["bootstrap"].update(lower=lower, upper=upper, rolling={"lower": lowers, "upper": uppers})
    files["bootstrap-tci"] = {"Estimate": whole["tci"], "Lower": lower["tci"], "Upper": upper["tci"]}
    for key, label in LABELS.items():
        ends = {f"{label} lower": lower[key], f"{label} upper": upper[key]}
        files[f"bootstrap-{key}"] = ends | {label: whole[key], f"P(first in {label})": first[key]}
    edges = sorted(zip(*np.nonzero(f.network(theta))), key=lambda edge: chances[edge])
    files["bootstrap-edges"] = {
        "Weight, points": [f.network(theta)[edge] for edge in edges],
        "P(points this way)": [chances[edge] for edge in edges],
    }
    files["bootstrap-rolling-tci"] = {"TCI": rolling["tci"], "TCI lower": lowers["tci"], "TCI upper": uppers["tci"]}
    parts = {"Estimate": rolling, "Lower": lowers, "Upper": uppers}
    files["bootstrap-rolling"] = {part: by_date_and_measure(values) for part, values in parts.items()}


def portmanteau(series: Array, lags: int = 20) -> tuple[float, float]:
    """Fisher and Gallagher's statistic, and its p-value."""
    n = len(series)
    centred = series - series.mean()
    steps = np.arange(1, lags + 1)
    correlations = np.array([centred[step:] @ centred[:-step] for step in steps]) / (centred @ centred)
    q = n * (n + 2) * np.sum((lags - steps + 1) / lags * correlations**2 / (n - steps))
    shape, scale = 3 * lags * (lags + 1) / (4 * (2 * lags + 1)), 2 * (2 * lags + 1) / (3 * lags)
    return q, stats.gamma.sf(q, shape, scale=scale)


def ers(series: Array, lags: int = 4) -> tuple[float, int]:
    """The DF-GLS statistic, and its stars."""
    n = len(series)
    quasi, ones = (np.append(x[0], x[1:] - (1 - 7 / n) * x[:-1]) for x in (series, np.ones(n)))
    level = series - quasi @ ones / (ones @ ones)
    changes = np.diff(level)
    design = np.column_stack([level[lags:-1], *(changes[lags - lag : -lag] for lag in range(1, lags + 1))])
    slopes, squares = np.linalg.lstsq(design, changes[lags:], rcond=None)[:2]
    t = slopes[0] / np.sqrt(squares[0] / (len(design) - lags - 1) * np.linalg.inv(design.T @ design)[0, 0])
    critical = np.round([-2.5658 - 1.96 / n - 10.04 / n**2, -1.9393 - 0.398 / n, -1.6156 - 0.181 / n], 2)
    return t, int(np.sum(t < critical))


def add_summary() -> None:
    rows = []
    for x in returns.T:
        moments = [x.mean(), stats.ttest_1samp(x, 0).pvalue, x.var(ddof=1), stats.skew(x), stats.skewtest(x).pvalue]
        tails = [stats.kurtosis(x), stats.kurtosistest(x).pvalue, *stats.jarque_bera(x)]
        rows.append([*moments, *tails, *ers(x), *portmanteau(x), *portmanteau((x - x.mean()) ** 2), *portmanteau(x**2)])
    names = "mean mean_p variance skewness skewness_p excess_kurtosis kurtosis_p jb jb_p ers ers_stars q q_p q2 q2_p"
    headings = (
        "Mean,Mean P,Variance,Skewness,Skewness P,Excess kurtosis,Kurtosis P,Jarque bera,Jarque bera P,Ers,Ers stars,"
        "Q,QP,Q squared,Q squared P,Q raw squared,Q raw squared P"
    )
    kendall = np.array([[stats.kendalltau(x, y, method="asymptotic") for x in returns.T] for y in returns.T])
    keys["summary"] = by_name([*names.split(), "q2_raw", "q2_raw_p"], np.array(rows))
    keys["summary"].update(kendall=kendall[..., 0], kendall_p=kendall[..., 1])
    files["summary-values"] = by_name(headings.split(","), np.array(rows))
    files["summary-correlations"] = by_name(ASSETS, kendall[..., 0])
    files["summary-correlations-p"] = by_name(ASSETS, kendall[..., 1])
    quoted.extend(keys["summary"]["q2_raw"])


def phillips_perron(series: Array) -> tuple[float, float]:
    """Z-rho, and MacKinnon's p-value far from a unit root."""
    coefficients, errors = f.fit(series[:-1], np.diff(series))
    n = len(errors)
    lags = int(4 * (n / 100) ** 0.25)
    excess = sum(2 * (1 - lag / (lags + 1)) * errors[lag:] @ errors[:-lag] for lag in range(1, lags + 1)) / n
    rho = n * coefficients[1] - n * excess / (2 * series[:-1].var())
    return rho, stats.norm.cdf(np.polyval(adfvalues.z_c_smallp[0][::-1], np.log(-rho)))


def add_description() -> None:
    rows = []
    for x in returns.T:
        z = stats.zscore(x, ddof=1)
        skewness, kurtosis = np.mean(z**3), np.mean(z**4)
        jb = ROWS * (skewness**2 / 6 + (kurtosis - 3) ** 2 / 24)
        tau, p, lags = adfuller(x, autolag="BIC")[:3]
        moments = [ROWS, x.mean(), x.std(ddof=1), skewness, kurtosis, jb, stats.chi2.sf(jb, 2)]
        rows.append([*moments, tau, lags, p, *phillips_perron(x)])
    headings = "Obs,Mean,SD,Skewness,Kurtosis,JB,JB p,ADF,ADF lags,ADF p,PP,PP p"
    shown.append(by_name(headings.split(","), np.array(rows)))


def add_lag_criteria() -> None:
    """Up to ten orders that leave two rows for each coefficient, all fitted to the same rows."""
    width = returns.shape[1]
    most = min(10, (ROWS - width - 2) // (2 * width + 1))
    outcomes = returns[most:]
    count = len(outcomes)
    orders = np.arange(1, most + 1)
    log_determinants = []
    for order in orders:
        lagged = [returns[most - lag : -lag] for lag in range(1, order + 1)]
        design = np.column_stack([np.ones(count), *lagged])
        residuals = outcomes - design @ np.linalg.lstsq(design, outcomes, rcond=None)[0]
        log_determinants.append(np.linalg.slogdet(residuals.T @ residuals / count)[1])
    share = (orders * width**2 + width) / count
    charges = {"BIC": np.log(count), "AIC": 2, "HQ": 2 * np.log(np.log(count))}
    criteria = {name: np.array(log_determinants) + share * charge for name, charge in charges.items()}
    files["lag-criteria"] = {"Lags": orders, **criteria}


def position(path: Array, earned: Array, asset: int) -> dict[str, float]:
    """A weight over time, and how much of an asset's variance its position removes."""
    ratio = earned.var() / returns[WINDOW:, asset].var()
    below = stats.f.cdf(ratio, len(earned) - 1, len(earned) - 1)
    lower, upper = np.quantile(path, [0.05, 0.95])
    spread = {"mean": path.mean(), "sd": path.std(ddof=1), "lower": lower, "upper": upper}
    return spread | {"effectiveness": 1 - ratio, "p": 2 * min(below, 1 - below)}


def position_columns(mean: str, positions: list[dict[str, float]]) -> Columns:
    return by_name([mean, "SD", "5%", "95%", "HE", "p"], np.array([list(one.values()) for one in positions]))


def add_portfolios() -> None:
    later = returns[WINDOW:]
    matrices = {
        "variance": [np.cov(window.T) for window in windows],
        "correlation": [np.corrcoef(window.T) for window in windows],
        "connectedness": [f.pairwise_index(one) for one in thetas],
    }
    keys["portfolios"] = {}
    earnings = {}
    for name, by_date in matrices.items():
        weights = np.array([f.least_on_simplex(matrix) for matrix in by_date])
        earned = earnings[f"Minimum {name}"] = (weights[:-1] * later).sum(1)
        columns = position_columns("Mean weight", [position(path, earned, i) for i, path in enumerate(weights.T)])
        hedging = {"effectiveness": columns["HE"], "p": columns["p"]}
        keys["portfolios"][f"minimum_{name}"] = hedging | {"weights": weights, "returns": {"values": earned}}
        files[f"portfolios-minimum-{name}-portfolio"] = columns
        files[f"portfolios-minimum-{name}-weights"] = by_name(ASSETS, weights)
    files["portfolios-cumulative-returns-percent"] = f.each(earnings, np.cumsum)
    every = np.array(list(earnings.values()))
    files["portfolios-portfolio-returns-percent"] = {
        "Mean": every.mean(1),
        "SD": every.std(1, ddof=1),
        "Sum": every.sum(1),
    }

    sigma = np.array(matrices["variance"])
    hedges, pairs = [], []
    for i, j in permutations(range(len(ASSETS)), 2):
        ratio = sigma[:, i, j] / sigma[:, j, j]
        weight = np.clip(
            (sigma[:, j, j] - sigma[:, i, j]) / (sigma[:, i, i] - 2 * sigma[:, i, j] + sigma[:, j, j]), 0, 1
        )
        hedges.append(position(ratio, later[:, i] - ratio[:-1] * later[:, j], i))
        pairs.append(position(weight, weight[:-1] * later[:, i] + (1 - weight[:-1]) * later[:, j], i))
    keys["portfolios"].update(hedges=hedges, pairs=pairs)
    files["portfolios-hedge-ratios"] = position_columns("Mean ratio", hedges)
    files["portfolios-two-asset-portfolios"] = position_columns("Mean weight", pairs)


def plain(value: Any) -> Any:
    """Lists for arrays, eight decimals for numbers, and null for NaN."""
    if isinstance(value, dict):
        return {key: plain(inner) for key, inner in value.items()}
    if isinstance(value, (list, np.ndarray)):
        return [plain(inner) for inner in value]
    if value is None or isinstance(value, str):
        return value
    return None if np.isnan(value) else round(float(value), 8) + 0.0


def flat(columns: Columns) -> Columns:
    """Each column's numbers from top to bottom, without its blanks."""
    return {heading: [x for x in np.ravel(values) if not np.isnan(x)] for heading, values in columns.items()}


def lines(parts: dict[str, Any]) -> str:
    compact = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"))
    return ",\n".join(f'"{name}":{compact.encode(plain(part))}' for name, part in parts.items())


add_table()
add_rolling()
add_rolling_means()
add_groups()
add_bands()
add_states("states", from_past=False)
add_states_from_past()
add_cascades()
add_chance()
add_constant_links()
add_jackknife()
add_bootstrap()
add_summary()
add_description()
add_lag_criteria()
add_portfolios()

others = lines({"flags": FLAGS, "shown": [flat(columns) for columns in shown], "quoted": quoted})
tables = lines({name: flat(columns) for name, columns in files.items()})
text = f'{{\n{others},\n"json":{{\n{lines(keys)}\n}},\n"files":{{\n{tables}\n}}\n}}\n'
(folder / "expected.json").write_text(text, encoding="utf-8")
