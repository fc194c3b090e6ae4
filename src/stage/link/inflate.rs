//! Raw deflate (RFC 1951), read a bit at a time. That is fast enough for a link, and a fifth of a library's size.

/// The order in which a block gives the lengths of its code-length code.
const LENGTH_ORDER: [u8; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const LONGEST_CODE: u8 = 15;
const END_OF_BLOCK: usize = 256;

/// Appends to `out`, whose bytes serve as the dictionary, and stops once it is longer than `most`.
/// A damaged stream gives `None`.
pub(super) fn inflate(stream: &[u8], out: &mut Vec<u8>, most: usize) -> Option<()> {
    let mut bits = Bits { stream, next: 0 };
    loop {
        let is_last = bits.take(1)? == 1;
        match bits.take(2)? {
            0 => copy_stored(&mut bits, out)?,
            1 => {
                let lengths = [[8].repeat(144), [9].repeat(112), [7].repeat(24), [8].repeat(8)].concat();
                expand(&mut bits, &[Code::new(&lengths), Code::new(&[5; 30])], out, most)?;
            }
            2 => {
                let codes = read_codes(&mut bits)?;
                expand(&mut bits, &codes, out, most)?;
            }
            _ => return None,
        }
        if is_last || out.len() > most {
            return Some(());
        }
    }
}

fn copy_stored(bits: &mut Bits<'_>, out: &mut Vec<u8>) -> Option<()> {
    bits.next = bits.next.next_multiple_of(8);
    let length = bits.take(16)?;
    (bits.take(16)? == length ^ 0xFFFF).then_some(())?;
    (0..length).try_for_each(|_| bits.take(8).map(|byte| out.push(byte as u8)))
}

/// A block's own codes: for literals and lengths, and for distances.
fn read_codes(bits: &mut Bits<'_>) -> Option<[Code; 2]> {
    let (literals, distances, mut of_lengths) = (bits.take(5)? + 257, bits.take(5)? + 1, [0; 19]);
    for &symbol in &LENGTH_ORDER[..bits.take(4)? + 4] {
        of_lengths[usize::from(symbol)] = bits.take(3)? as u8;
    }
    let (code, mut lengths) = (Code::new(&of_lengths), Vec::new());
    while lengths.len() < literals + distances {
        let (length, times) = match code.read(bits)? {
            16 => (*lengths.last()?, 3 + bits.take(2)?),
            17 => (0, 3 + bits.take(3)?),
            18 => (0, 11 + bits.take(7)?),
            length => (length as u8, 1),
        };
        lengths.resize(lengths.len() + times, length);
    }
    Some([Code::new(&lengths[..literals]), Code::new(&lengths[literals..])])
}

fn expand(bits: &mut Bits<'_>, [literals, distances]: &[Code; 2], out: &mut Vec<u8>, most: usize) -> Option<()> {
    while out.len() <= most {
        let length = match literals.read(bits)? {
            END_OF_BLOCK => break,
            byte @ ..END_OF_BLOCK => {
                out.push(byte as u8);
                continue;
            }
            285 => 258,
            symbol => 3 + bits.take_ranged(symbol - 257, 4)?,
        };
        let symbol = distances.read(bits).filter(|&symbol| symbol < 30)?;
        let from = out.len().checked_sub(1 + bits.take_ranged(symbol, 2)?)?;
        (from..from + length).for_each(|place| out.push(out[place]));
    }
    Some(())
}

struct Bits<'a> {
    stream: &'a [u8],
    next: usize,
}

impl Bits<'_> {
    fn take(&mut self, count: usize) -> Option<usize> {
        let mut value = 0;
        for place in 0..count {
            value |= usize::from(self.stream.get(self.next / 8)? >> (self.next % 8) & 1) << place;
            self.next += 1;
        }
        Some(value)
    }

    /// A length or a distance, from 0. After the first few, each `group` of symbols takes one more extra bit.
    fn take_ranged(&mut self, symbol: usize, group: usize) -> Option<usize> {
        let Some(extra) = (symbol / group).checked_sub(1) else { return Some(symbol) };
        Some(((group + symbol % group) << extra) + self.take(extra)?)
    }
}

/// A canonical Huffman code: its symbols for each length from 1, in order.
struct Code(Vec<Vec<usize>>);

impl Code {
    fn new(lengths: &[u8]) -> Self {
        let with = |length| (0..lengths.len()).filter(|&symbol| lengths[symbol] == length).collect();
        Self((1..=LONGEST_CODE).map(with).collect())
    }

    fn read(&self, bits: &mut Bits<'_>) -> Option<usize> {
        let mut rank = 0;
        for symbols in &self.0 {
            rank = rank * 2 + bits.take(1)?;
            if let Some(&symbol) = symbols.get(rank) {
                return Some(symbol);
            }
            rank -= symbols.len();
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        /// The levels give stored, fixed and dynamic blocks between them, and the repeats every length and distance.
        #[test]
        fn it_undoes_a_real_deflate(parts: Vec<(Vec<u8>, u8)>, level in 0..=10_u8) {
            let repeated = parts.iter().flat_map(|(bytes, times)| bytes.repeat(usize::from(times % 12)));
            let (bytes, mut out) = (Vec::from_iter(repeated).repeat(2), Vec::new());
            super::inflate(&miniz_oxide::deflate::compress_to_vec(&bytes, level), &mut out, usize::MAX).unwrap();
            prop_assert!(out == bytes);
        }
    }
}
