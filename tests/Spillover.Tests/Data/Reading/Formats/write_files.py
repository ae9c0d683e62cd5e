"""Saves the prices of a CSV file in Stata's formats. Usage: write_files.py PRICES.csv FOLDER"""
import os
import sys
from pathlib import Path

import numpy as np
import pandas as pd

frame = pd.read_csv(sys.argv[1], parse_dates=["Date"])
os.chdir(sys.argv[2])
long = frame.melt("Date", var_name="ticker", value_name="close")
labelled = long.assign(ticker=pd.Categorical(long.ticker))
floats = frame.astype({name: "float32" for name in frame.columns[1:]})


def save(table, name, unit="td", **options):
    table.to_stata(f"{name}.dta", write_index=False, convert_dates={"Date": unit}, **options)


for version in (114, 117, 118, 119):
    for order in ("little", "big"):
        options = {"version": version, "byteorder": order}
        save(frame, f"daily-{version}-{order}", data_label="Invented", **options)
        save(floats, f"daily-floats-{version}-{order}", **options)
        save(long, f"daily-strings-{version}-{order}", **options)
        save(labelled, f"daily-labelled-{version}-{order}", **options)
    if version > 114:
        save(long, f"daily-long-strings-{version}", version=version, convert_strl=["ticker"])

# Format 115 differs from 114 in its number alone.
Path("daily-115.dta").write_bytes(bytes([115]) + Path("daily-114-little.dta").read_bytes()[1:])
save(frame.assign(Date=frame.Date + pd.Timedelta(hours=23)), "daily-clock", "tc")

periods = (("tm", "2012-02", "MS"), ("tq", "1990-04", "QS"), ("th", "1970-07", "6MS"), ("ty", "1900", "12MS"))
for unit, start, step in periods:
    save(frame.assign(Date=pd.date_range(start, periods=len(frame), freq=step)), unit, unit)
save(frame[:3].assign(Date=pd.to_datetime(["1959-12-24", "1960-01-01", "1960-01-08"])), "tw", "tw")

kinds = {kind: np.array([-7, 100, 9], dtype=kind) for kind in ("int8", "int16", "int32")}
gaps = {kind: np.array([1.5, np.nan, -2.5], dtype=kind) for kind in ("float32", "float64")}
save(pd.DataFrame({"Date": frame.Date[:3], **kinds, **gaps}), "types", byteorder="big")
save(frame[:3].rename(columns={"Chile": "Pétrole"}), "accents", version=118)
save(long.replace("Chile", "Pétrole"), "latin", version=114)
