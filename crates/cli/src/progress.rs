//! A progress bar, for a run that takes long and has a terminal.

use std::io::{IsTerminal, Write, stderr};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::console;

const DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);
const CELLS: usize = 24;

/// Dropping it clears its line.
pub struct Bar(Option<(Sender<()>, JoinHandle<()>)>);

impl Bar {
    pub fn start() -> Self {
        if console::is_quiet() || !stderr().is_terminal() || std::env::var_os("TERM").is_some_and(|it| it == "dumb") {
            return Self(None);
        }
        let (stop, stopped) = mpsc::channel();
        let draw = move || {
            let mut width = 0;
            while stopped.recv_timeout(if width == 0 { DELAY } else { INTERVAL }) == Err(RecvTimeoutError::Timeout) {
                let line = line(oa_generator::progress::current());
                width = width.max(line.len());
                let _ = write!(stderr(), "\r{line:width$}");
            }
            if width > 0 {
                let _ = write!(stderr(), "\r{:width$}\r", "");
            }
        };
        Self(thread::Builder::new().spawn(draw).ok().map(|thread| (stop, thread)))
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            let _ = thread.join();
        }
    }
}

fn line((done, total): (usize, usize)) -> String {
    match (done * CELLS).checked_div(total) {
        Some(filled) => format!("[{:CELLS$}] {done}/{total} operations", "=".repeat(filled)),
        None => "Finding the routes".to_owned(),
    }
}
