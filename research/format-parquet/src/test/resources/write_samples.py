"""Writes the invented samples beside it, with pandas, pyarrow, fastparquet and polars. The build does not run it."""
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

times = pd.date_range("2030-01-02 23:00", periods=4, freq="h")
spot = [2041.85, 2042.1, None, 2040.25]
futures = [2061.5, 2061.75, 2061.0, 2059.6]
frame = pd.DataFrame({"time": times, "spot": spot, "futures": futures})


def write(name, columns={}, **options):
    table = pa.table({"time": pa.array(times), "spot": spot, "futures": futures, **columns})
    pq.write_table(table, name + ".parquet", store_schema=False, **options)


def decimals(prices, digits):
    return pa.array([p and Decimal(str(p)) for p in prices], pa.decimal128(digits, 2))


frame.set_index(times.tz_localize("UTC").tz_convert("Asia/Tokyo")).drop(columns="time").to_parquet("pandas-index.parquet")
pl.from_pandas(frame).write_parquet("polars.parquet")
frame.to_parquet("fastparquet.parquet", engine="fastparquet")
frame.to_parquet("old-lz4.parquet", engine="fastparquet", compression="LZ4")
for codec in ["none", "gzip", "lz4", "brotli"]:
    write(codec, compression=codec)
for unit in ["ms", "us", "ns"]:
    write(unit, {"time": pa.array(times).cast(pa.timestamp(unit, "UTC"))})
write("int96", use_deprecated_int96_timestamps=True)
write("date-and-clock", {"time": pa.array(times.time), "date": pa.array(times.date)})
write("decimal-bytes", {"spot": decimals(spot, 20), "futures": decimals(futures, 9)})
write("decimal-integers", {"spot": decimals(spot, 12), "futures": decimals(futures, 9)}, store_decimal_as_integer=True)
write("float32", {"spot": pa.array(spot, pa.float32()), "depth": [[1, 2], [], None, [3]]})
write("groups-v2", row_group_size=3, data_page_version="2.0", compression="zstd", use_dictionary=False)
write("checksums", compression="none", write_page_checksum=True, write_statistics=False)
frame.assign(date=times.normalize(), time=times - times.normalize()).to_parquet("date-and-timedelta.parquet")
frame.astype({"spot": "float16", "futures": "float16"}).to_parquet("float16.parquet")
frame.assign(weight=frame.futures.astype("float16")).to_parquet("float16-unused.parquet")
