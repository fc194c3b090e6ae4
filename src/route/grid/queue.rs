//! The open list of the grid's A*: a bucket queue, which is several times quicker than a heap for millions of pixels.

/// How many buckets there are. An estimate must be less than this far above that of the entry last taken.
const BUCKETS: usize = 256;

/// Gives out the entry with the least estimate, and of those the greatest. Estimates must never go down.
pub(super) struct BucketQueue {
    /// The entries of each estimate, at that estimate modulo [`BUCKETS`]. Only the current bucket is sorted.
    buckets: Vec<Vec<u64>>,
    /// The estimate of the entries that are being given out.
    current: u32,
    length: usize,
}

impl BucketQueue {
    pub fn starting_with(estimate: u32, entry: u64) -> Self {
        let mut queue = Self { buckets: vec![Vec::new(); BUCKETS], current: estimate, length: 0 };
        queue.push(estimate, entry);
        queue
    }

    #[inline]
    pub fn push(&mut self, estimate: u32, entry: u64) {
        let bucket = &mut self.buckets[estimate as usize % BUCKETS];
        if estimate == self.current {
            // The entry nearly always belongs at the end.
            let place = bucket.iter().rposition(|&other| other <= entry).map_or(0, |before| before + 1);
            bucket.insert(place, entry);
        } else {
            bucket.push(entry);
        }
        self.length += 1;
    }

    #[inline]
    pub fn pop(&mut self) -> Option<u64> {
        self.length = self.length.checked_sub(1)?;
        loop {
            if let Some(entry) = self.buckets[self.current as usize % BUCKETS].pop() {
                return Some(entry);
            }
            self.current += 1;
            self.buckets[self.current as usize % BUCKETS].sort_unstable();
        }
    }
}
