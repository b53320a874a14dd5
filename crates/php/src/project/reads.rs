//! Which files a piece of work depends on, so that it need not be done again after an edit elsewhere.

use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;

use super::Project;
use crate::Name;

thread_local! {
    /// Of the innermost [`Project::traced`].
    static FILES: RefCell<Option<FxHashSet<Name>>> = const { RefCell::new(None) };
    static SHARINGS: Cell<u32> = const { Cell::new(0) };
}

/// The files whose text or declarations were asked for. A class stands for its own file, not those of its ancestors.
#[derive(Clone, Debug, Default)]
pub struct Reads(Option<Arc<[Name]>>);

impl Reads {
    pub fn files(&self) -> &[Name] {
        self.0.as_deref().unwrap_or_default()
    }
}

/// While one lives, its thread works out something that other work will use without reading the same files. An edit to
/// one of those cannot be revised.
pub struct Sharing(PhantomData<*const ()>);

impl Sharing {
    pub fn begin() -> Self {
        SHARINGS.set(SHARINGS.get() + 1);
        Self(PhantomData)
    }
}

impl Drop for Sharing {
    fn drop(&mut self) {
        SHARINGS.set(SHARINGS.get().saturating_sub(1));
    }
}

impl Project {
    /// Starts the bookkeeping that [`Project::revision`] needs. Call it before any lookup.
    pub fn make_revisable(&mut self) {
        self.is_revisable = true;
        self.start_tracing();
    }

    /// Until this is called, [`Project::traced`] finds nothing.
    pub fn start_tracing(&self) {
        self.is_traced.store(true, Ordering::Relaxed);
    }

    pub fn is_traced(&self) -> bool {
        self.is_traced.load(Ordering::Relaxed)
    }

    pub fn is_revisable(&self) -> bool {
        self.is_revisable
    }

    /// Gives what `work` read on this thread, which counts for the work around it too.
    pub fn traced<T>(&self, work: impl FnOnce() -> T) -> (T, Reads) {
        if !self.is_traced() {
            return (work(), Reads::default());
        }
        let outer = FILES.replace(Some(FxHashSet::default()));
        let result = work();
        let reads = Reads(FILES.replace(outer).map(|files| files.into_iter().collect()));
        self.repeat(&reads);
        (result, reads)
    }

    /// For one who takes a remembered result in place of doing its work.
    pub fn repeat(&self, reads: &Reads) {
        reads.files().iter().for_each(|file| self.note(*file));
    }

    pub(super) fn note(&self, file: Name) {
        if self.is_traced() {
            FILES.with_borrow_mut(|files| files.as_mut().map(|files| files.insert(file)));
            if SHARINGS.get() > 0 {
                self.shared_files.get_or_insert_with(file, || ());
            }
        }
    }
}
