//! The call stack.

use std::sync::Arc;

use oa_php::ast::Function;
use oa_php::{Doc, Location, Name};

use crate::state::State;
use crate::{Args, Machine, Outcome, Value};

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub this: Option<Value>,
    /// What `self` means.
    pub class: Option<Name>,
    /// What `static` means.
    pub called: Option<Name>,
}

#[derive(Default)]
pub(crate) struct Frame {
    /// `None` at the top level of a file.
    pub function: Option<Arc<Function>>,
    pub scope: Scope,
    pub location: Location,
    pub is_stub: bool,
    /// The comment above the current statement.
    pub doc: Option<Arc<Doc>>,
    pub args: Args,
    pub returned: Value,
    /// A result that came from a cache, and how many events there were by then.
    pub recalled: Option<(Value, usize)>,
    pub returned_state: State,
    /// Each `return` by itself, where someone asked for that.
    pub outcomes: Option<Vec<Outcome>>,
    /// How many paths have returned or jumped.
    pub departures: u32,
    pub loops: Vec<Jumps>,
    /// For each open `try`, the variables before each statement that was seen to throw. The heap is left empty.
    pub raising: Vec<State>,
    /// The variables that count 0, 1, 2 in the open loops. What is stored under one of them is a list.
    pub counters: Vec<Name>,
    pub caller: Option<Box<Frame>>,
    /// How many callers it has.
    pub depth: usize,
}

#[derive(Default)]
pub(crate) struct Jumps {
    pub breaks: State,
    pub continues: State,
}

impl Machine<'_> {
    /// The current frame, then its callers.
    pub(crate) fn frames(&self) -> impl Iterator<Item = &Frame> {
        std::iter::successors(Some(&*self.frame), |frame| frame.caller.as_deref())
    }

    pub(crate) fn push_frame(&mut self, mut frame: Box<Frame>) {
        frame.depth = self.frame.depth + 1;
        let caller = std::mem::replace(&mut self.frame, frame);
        self.frame.caller = Some(caller);
    }

    pub(crate) fn pop_frame(&mut self) -> Box<Frame> {
        let caller = self.frame.caller.take().unwrap_or_default();
        std::mem::replace(&mut self.frame, caller)
    }

    /// The innermost frame of the project's own code.
    fn own_frame(&self) -> &Frame {
        self.frames().find(|frame| !frame.is_stub).unwrap_or(&self.frame)
    }

    /// Where the project's own code is at.
    pub fn origin(&self) -> Location {
        self.own_frame().location
    }

    /// The name of the function that [`Machine::origin`] lies in.
    pub fn origin_function(&self) -> Option<Name> {
        self.own_frame().function.as_ref().map(|function| function.name)
    }

    /// Names the place to blame for what no code of the project leads to, such as a route's declaration.
    pub fn set_origin(&mut self, origin: Location) {
        let mut frame = &mut *self.frame;
        frame.location = origin;
        while frame.is_stub {
            let Some(caller) = &mut frame.caller else { return };
            frame = caller;
        }
        frame.location = origin;
    }

    pub(crate) fn origin_doc(&self) -> Option<Arc<Doc>> {
        self.own_frame().doc.clone()
    }
}
