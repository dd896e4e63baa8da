//! The list as Parquet.

use std::io::{self, Write};

use polars::prelude::{
    BooleanChunked, Column, DataFrame, Float64Chunked, Int64Chunked, IntoColumn, ParquetCompression, ParquetWriter,
    StatisticsOptions, StringChunked,
};
use rayon::prelude::*;

use super::columns::{COLUMNS, Values, rounded};
use crate::screening::Screening;

pub fn parquet(screening: &Screening, out: &mut dyn Write) -> io::Result<()> {
    let entries = || screening.entries.iter();
    let column = |(name, values): &(&str, Values)| {
        let column = match *values {
            Values::Text(get) => entries().map(get).collect::<StringChunked>().into_column(),
            Values::Count(get) => {
                entries().map(|entry| Some(get(screening, entry)? as i64)).collect::<Int64Chunked>().into_column()
            }
            Values::Number(get, decimals) => {
                let numbers = entries().map(|entry| Some(rounded(get(screening, entry)?, decimals)));
                numbers
                    .map(|number| number.filter(|number| number.is_finite()))
                    .collect::<Float64Chunked>()
                    .into_column()
            }
            Values::Flag(get) => entries().map(|entry| get(screening, entry)).collect::<BooleanChunked>().into_column(),
        };
        column.with_name((*name).into())
    };
    let columns: Vec<Column> = COLUMNS.par_iter().map(column).collect();
    let mut frame = DataFrame::new(screening.entries.len(), columns).map_err(io::Error::other)?;
    let writer: ParquetWriter<&mut dyn Write> = ParquetWriter::new(out)
        .with_compression(ParquetCompression::Snappy)
        .with_statistics(StatisticsOptions::empty());
    writer.finish(&mut frame).map(drop).map_err(io::Error::other)
}
