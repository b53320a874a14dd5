//! The files and folders that a run read, and which of them have changed.
//!
//! They are polled. They are few beside `vendor/` and `node_modules/`, and a container's or a network's mount, where
//! many PHP projects live, sends no events.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, Instant, SystemTime};

const INTERVAL: Duration = Duration::from_millis(100);
/// However many files there are, a look at them is followed by a rest this many times as long.
const REST_FACTOR: u32 = 20;
const LONGEST_REST: Duration = Duration::from_secs(2);
/// An editor saves in several steps, and a checkout writes many files.
const SETTLING: Duration = Duration::from_millis(30);
const MAX_SETTLINGS: usize = 30;
/// How far a file's time may lag behind the clock.
const CLOCK_GRAIN: Duration = Duration::from_millis(20);

#[derive(Default)]
pub(super) struct Inputs(BTreeMap<PathBuf, State>);

struct State {
    /// None if the path does not exist.
    stamp: Option<Stamp>,
    /// Of a folder.
    names: Option<Vec<OsString>>,
}

#[derive(Clone, Copy, PartialEq)]
struct Stamp {
    modified: Option<SystemTime>,
    size: u64,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        fs::metadata(path).ok().map(|metadata| Self { modified: metadata.modified().ok(), size: metadata.len() })
    }
}

/// Sorted, without the swap and backup files of editors.
fn names(folder: &Path) -> Option<Vec<OsString>> {
    let is_passing = |name: &str| name.starts_with(['.', '#']) || name.ends_with('~') || name.contains("___jb_");
    let names = fs::read_dir(folder).ok()?.flatten().map(|entry| entry.file_name());
    let mut names: Vec<_> = names.filter(|name| !is_passing(&name.to_string_lossy())).collect();
    names.sort();
    Some(names)
}

impl Inputs {
    /// Whether a path that is new here was changed after `read_since`, perhaps after it was read.
    pub fn add(&mut self, paths: impl Iterator<Item = PathBuf>, read_since: SystemTime) -> bool {
        let mut is_in_doubt = false;
        for path in paths {
            self.0.entry(path).or_insert_with_key(|path| {
                let stamp = Stamp::of(path);
                is_in_doubt |= stamp.and_then(|it| it.modified).is_some_and(|time| time + CLOCK_GRAIN >= read_since);
                State { stamp, names: names(path) }
            });
        }
        is_in_doubt
    }

    /// Since the last call.
    pub fn changes(&mut self) -> Vec<PathBuf> {
        let mut changed = Vec::new();
        for (path, state) in &mut self.0 {
            let stamp = Stamp::of(path);
            if stamp != state.stamp {
                let earlier = std::mem::replace(state, State { stamp, names: names(path) });
                if state.names.is_none() || state.names != earlier.names {
                    changed.push(path.clone());
                }
            }
        }
        changed
    }

    /// Blocks until there are some, and then until they stop.
    pub fn next_changes(&mut self) -> Vec<PathBuf> {
        let mut changed = loop {
            let start = Instant::now();
            match self.changes() {
                none if none.is_empty() => sleep((start.elapsed() * REST_FACTOR).clamp(INTERVAL, LONGEST_REST)),
                some => break some,
            }
        };
        let later = std::iter::repeat_with(|| {
            sleep(SETTLING);
            self.changes()
        });
        changed.extend(later.take(MAX_SETTLINGS).take_while(|more| !more.is_empty()).flatten());
        changed.sort();
        changed.dedup();
        changed
    }
}
