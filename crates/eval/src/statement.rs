//! Statements.

mod exceptions;
mod loops;

use oa_php::ast::{Expr, ExprKind, Stmt, StmtKind};
use oa_php::{Doc, Name};

use crate::declared::Trust;
use crate::frame::Jumps;
use crate::state::State;
use crate::{Machine, Outcome, Value, name};

impl Machine<'_> {
    pub(crate) fn run(&mut self, statements: &[Stmt]) {
        for (index, statement) in statements.iter().enumerate() {
            if !self.is_live() {
                return;
            }
            let way_on = (self.steps_over_dead_ends() && index + 1 < statements.len())
                .then(|| (self.state.clone(), self.frame.departures));
            self.frame.location.line = statement.line;
            if statement.doc.is_some() || self.frame.doc.is_some() {
                self.frame.doc = statement.doc.clone();
            }
            let before =
                (!self.frame.raising.is_empty()).then(|| (self.state.locals.clone(), self.record.thrown.len()));
            match statement.doc.as_deref().filter(|doc| doc.may_have_tag("var")) {
                Some(doc) => self.statement_with_types(statement, doc),
                None => self.statement(statement),
            }
            if let Some((locals, _)) = before.filter(|(_, thrown)| self.record.thrown.len() > *thrown) {
                self.note_raising(State { locals, is_live: true, ..State::default() });
            }
            if let Some((state, departures)) = way_on
                && !self.is_live()
                && self.frame.departures == departures
            {
                self.state = state;
            }
        }
    }

    /// `@var` speaks of the variable that the statement assigns, or of one that is there already.
    fn statement_with_types(&mut self, statement: &Stmt, doc: &Doc) {
        let assigned = match &statement.kind {
            StmtKind::Expr(Expr { kind: ExprKind::Assign { target, .. }, .. }) => match target.kind {
                ExprKind::Variable(name) => Some(name),
                _ => None,
            },
            _ => None,
        };
        self.assert_types(doc, None, |name| Some(name) != assigned);
        self.statement(statement);
        if assigned.is_some() && self.is_live() {
            self.assert_types(doc, assigned, |name| Some(name) == assigned);
        }
    }

    fn assert_types(&mut self, doc: &Doc, unnamed: Option<Name>, applies: impl Fn(Name) -> bool) {
        for tag in doc.vars() {
            let (Some(ty), Some(name)) = (&tag.ty, tag.variable.or(unnamed)) else { continue };
            if applies(name) && name != "this" {
                let (value, scope) = (self.variable(name, false), self.type_scope());
                let value = self.constrain(value, ty, &scope, Trust::Asserted);
                self.set_variable(name, value);
            }
        }
    }

    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Expr(expr) => self.discard(expr),
            StmtKind::Return(value) => self.return_statement(value.as_ref()),
            StmtKind::If { branches, otherwise } => self.nested(|machine| machine.if_statement(branches, otherwise)),
            StmtKind::Switch { subject, cases } => self.nested(|machine| machine.switch(subject, cases)),
            StmtKind::Foreach { .. } => self.nested(|machine| machine.foreach(statement)),
            StmtKind::Loop { init, condition, step, body, body_first } => {
                self.nested(|machine| machine.conditional_loop(init, condition.as_deref(), step, body, *body_first));
            }
            StmtKind::Try { body, catches, finally } => {
                self.nested(|machine| machine.try_statement(body, catches, finally))
            }
            StmtKind::Block(body) => self.nested(|machine| machine.run(body)),
            StmtKind::Break(levels) => self.jump(*levels, |jumps| &mut jumps.breaks),
            StmtKind::Continue(levels) => self.jump(*levels, |jumps| &mut jumps.continues),
            StmtKind::Unset(targets) => targets.iter().for_each(|target| self.unset(target)),
            StmtKind::Echo(values) => {
                let values = values.iter().map(|value| self.eval(value)).collect();
                self.emit(name!("echo"), values);
            }
            StmtKind::Global(names) => names.iter().for_each(|name| self.declare_global(*name)),
            StmtKind::Static(variables) => variables.iter().for_each(|variable| self.declare_static(variable)),
        }
    }

    fn jump(&mut self, levels: u32, target: impl FnOnce(&mut Jumps) -> &mut State) {
        self.frame.departures += 1;
        let state = self.state.take();
        let index = self.frame.loops.len().saturating_sub(levels.max(1) as usize);
        if let Some(jumps) = self.frame.loops.get_mut(index) {
            target(jumps).join(state);
        }
    }

    fn if_statement(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) {
        let (mut done, mut is_doubtful) = (State::default(), false);
        for (condition, body) in branches {
            let untaken = self.test(condition);
            is_doubtful |= untaken.is_live && self.is_live();
            self.doubting(is_doubtful, |machine| machine.run(body));
            done.join(std::mem::replace(&mut self.state, untaken));
        }
        self.doubting(is_doubtful, |machine| machine.run(otherwise));
        done.join(self.state.take());
        self.state = done;
    }

    fn switch(&mut self, subject: &Expr, cases: &[(Option<Expr>, Vec<Stmt>)]) {
        let mut remaining = self.eval(subject);
        let mut entries = Vec::with_capacity(cases.len());
        for (label, _) in cases {
            entries.push(label.as_ref().map(|label| {
                let unmatched = self.test_case(subject, &mut remaining, label, false);
                std::mem::replace(&mut self.state, unmatched)
            }));
        }
        let mut unmatched = self.state.take();
        let ways = entries.iter().flatten().chain([&unmatched]).filter(|state| state.is_live).count();
        self.frame.loops.push(Jumps::default());
        for (entry, (_, body)) in entries.into_iter().zip(cases) {
            self.state.join(entry.unwrap_or_else(|| unmatched.take()));
            self.doubting(ways > 1, |machine| machine.run(body));
        }
        let Jumps { breaks: mut done, continues } = self.frame.loops.pop().unwrap_or_default();
        [continues, self.state.take(), unmatched].into_iter().for_each(|state| done.join(state));
        self.state = done;
    }

    fn return_statement(&mut self, expr: Option<&Expr>) {
        let doc = self.frame.doc.clone();
        let (value, parts) = match expr {
            Some(Expr { kind: ExprKind::Call { callee, args }, .. }) if self.frame.outcomes.is_some() => {
                self.call_for_outcomes(callee, args)
            }
            Some(expr) => (self.eval(expr), Vec::new()),
            None => (Value::Null, Vec::new()),
        };
        self.frame.doc = doc.clone();
        if parts.is_empty() {
            return self.leave(value, None);
        }
        let after = self.state.take();
        for part in parts {
            self.state = State { heap: part.heap, locals: after.locals.clone(), is_live: true };
            self.frame.doc = doc.clone().or(part.doc);
            self.leave(part.value, Some(part.origin));
        }
    }

    /// Ends the current path with this result.
    pub(crate) fn leave(&mut self, value: Value, origin: Option<oa_php::Location>) {
        if !self.is_live() {
            return;
        }
        self.frame.departures += 1;
        let is_recalled = self.frame.function.is_some() && self.frame.recalled.is_none() && Self::is_recalled(&value);
        let value = self.conform_result(value);
        if self.frame.outcomes.is_some() {
            let origin = origin.unwrap_or_else(|| self.origin());
            let doc = self.frame.doc.clone().filter(|doc| !doc.location.is_stub());
            let outcome = Outcome { value: value.clone(), heap: self.state.heap.clone(), origin, doc };
            self.frame.outcomes.get_or_insert_default().push(outcome);
        }
        let mut state = self.state.take();
        if self.frame.function.as_ref().is_some_and(|function| function.params.iter().all(|param| !param.by_ref)) {
            state.locals = Default::default();
        }
        if is_recalled {
            self.frame.recalled = Some((value, self.record.events.len()));
        } else {
            self.frame.returned = std::mem::take(&mut self.frame.returned).join(value);
        }
        self.frame.returned_state.join(state);
    }
}
