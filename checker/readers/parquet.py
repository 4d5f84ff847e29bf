"""Parquet files, as scripts save the tables that they pull through a program's API."""

import io

import numpy as np
import polars as pl

from checker import limits
from checker.errors import Place
from checker.readers import long_text, table_finder
from checker.readers.cells import Cells
from checker.readers.files import refusal
from checker.readers.sheet import Sheet

_BATCH = 200_000


def read(content: bytes, name: str) -> Sheet:
    """Its rows are numbered from 1. It is read in batches, since it may unpack to far more."""
    place = Place(name)
    try:
        scan = pl.scan_parquet(io.BytesIO(content))
        schema, size = scan.collect_schema(), scan.select(pl.len()).collect().item()
        table_finder.check_size(size, len(schema), place)
        if nested := [heading for heading, kind in schema.items() if kind.is_nested()]:
            raise refusal(name, f"the column '{nested[0][:60]}' holds lists; give one value a cell")
        parts, room = [], 0.0
        for start in range(0, max(size, 1), _BATCH):
            parts.append(scan.slice(start, _BATCH).collect().fill_nan(None).cast(pl.String))
            if (room := room + parts[-1].estimated_size()) > limits.TABLE_BYTES:
                most = limits.TABLE_BYTES // limits.MB
                raise refusal(name, f"the file unpacks to over {most:,} MB; split it")
        frame = pl.concat(parts)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise refusal(name, "this is not a Parquet file that can be read; save it again") from None
    columns = []
    for series in frame:
        # A whole number that was stored as a float may be a name.
        texts = series.str.strip_suffix(".0") if schema[series.name].is_float() else series
        columns.append(Cells(" ".join(series.name.split()), long_text.content_of(texts)))
    return Sheet(place, columns, np.arange(size) + 1, decimal=".")
