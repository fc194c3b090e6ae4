//! How much is read from a source, and in how many rounds. `tests/opening` has the other tests of opening games.

use std::cell::RefCell;

use gamekit::{demo, pack};

use super::*;

/// Like a browser's files: a range fails the first time that it is asked for, and arrives before the next round.
struct Delayed {
    files: InMemory,
    arrived: Vec<(usize, u64, usize)>,
    noted: RefCell<Vec<(usize, u64, usize)>>,
}

impl Source for Delayed {
    fn entries(&self) -> &[Entry] {
        self.files.entries()
    }

    fn read(&self, file: usize, offset: u64, length: usize) -> Result<Vec<u8>> {
        if self.arrived.contains(&(file, offset, length)) {
            return self.files.read(file, offset, length);
        }
        self.noted.borrow_mut().push((file, offset, length));
        Err(Error::invalid("not here yet"))
    }
}

/// Returns the game, how many rounds it took to open, and how many bytes were fetched.
fn open_delayed(files: Vec<gamekit::File>) -> (Game, usize, usize) {
    let mut source = Delayed { files: InMemory::new(files), arrived: Vec::new(), noted: RefCell::default() };
    for rounds in 1.. {
        let game = load_chosen(&source, "");
        if source.noted.borrow().is_empty() {
            return (game.unwrap(), rounds, source.arrived.iter().map(|range| range.2).sum());
        }
        source.arrived.extend(source.noted.take());
    }
    unreachable!()
}

#[test]
fn every_packing_opens_in_a_few_rounds() {
    let plain = Game::from_files(demo::files()).unwrap();
    for (packing, files) in pack::all(&demo::game()) {
        let (game, rounds, _) = open_delayed(files);
        assert_eq!(game.fingerprint(), plain.fingerprint(), "{packing}");
        assert!(rounds <= 12, "{packing} took {rounds} rounds");
    }
}

#[test]
fn a_larger_pak_costs_no_more_to_open() {
    let cost = |filler| {
        let mut pak = std::io::Cursor::new(Vec::new());
        pack::write_pak(&mut pak, &demo::game().files("classic/en/demo"), filler).unwrap();
        let (_, rounds, bytes) = open_delayed(vec![("Demo.pak".into(), pak.into_inner())]);
        (rounds, bytes)
    };
    assert_eq!(cost(1), cost(20 << 20));
}
