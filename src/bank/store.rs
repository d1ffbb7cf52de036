//! Given values, packed at about a byte a number. Everything else about a problem follows from them.

use crate::authored::is_file;
use crate::exact::{Matrix, Q};
use crate::problem::{Kind, Values};

/// The given values of one problem.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Packed(Vec<u8>);

fn push(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

impl Packed {
    pub(crate) fn new(given: &Values) -> Packed {
        let mut bytes = Vec::with_capacity(48);
        for value in given.grids() {
            [value.rows, value.columns].into_iter().for_each(|side| push(&mut bytes, side as u64));
            for entry in &value.entries {
                let flags = u64::from(entry.is_negative()) << 1 | u64::from(!entry.is_integer());
                push(&mut bytes, entry.numerator().unsigned_abs() << 2 | flags);
                if !entry.is_integer() {
                    push(&mut bytes, entry.denominator() as u64);
                }
            }
        }
        Packed(bytes)
    }

    pub(crate) fn hash(&self) -> u64 {
        xxhash_rust::xxh3::xxh3_64(&self.0)
    }
}

/// The given values of many problems, in order.
#[derive(Clone, Default)]
pub(crate) struct Store {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Store {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn push(&mut self, packed: &Packed) {
        self.bytes.extend(&packed.0);
        self.ends.push(self.bytes.len());
    }

    pub(crate) fn append(&mut self, other: &Store) {
        let offset = self.bytes.len();
        self.bytes.extend(&other.bytes);
        self.ends.extend(other.ends.iter().map(|end| offset + end));
    }

    pub(crate) fn get(&self, kind: &Kind, index: usize) -> Values {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        let mut bytes = self.bytes[start..self.ends[index]].iter().copied();
        let mut next = || {
            let (mut number, mut shift) = (0, 0);
            loop {
                let byte = bytes.next()?;
                number |= i64::from(byte & 0x7f) << shift;
                if byte < 0x80 {
                    return Some(number);
                }
                shift += 7;
            }
        };
        let mut given = Vec::with_capacity(2);
        while let (Some(rows), Some(columns)) = (next(), next()) {
            given.push(Matrix::from_fn(rows as usize, columns as usize, |_, _| {
                let word = next().unwrap_or(0);
                let numerator = if word & 2 == 0 { word >> 2 } else { -(word >> 2) };
                if word & 1 == 0 {
                    numerator.into()
                } else {
                    Q::new(numerator, next().unwrap_or(1))
                }
            }));
        }
        if is_file(kind) {
            return Values::unnamed(given);
        }
        Values::from_grids(kind.given, given)
    }
}
