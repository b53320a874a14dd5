//! The net under every false certainty that hides an action: one that was never entered, or never returned, is
//! evaluated again without what stopped it, and gets a warning.

use oa_api::{CHECKED_TAG, Code, Diagnostic, Gap, GapKind, Route};
use oa_eval::{Event, Machine, Value, Watch, name};
use oa_php::Location;
use oa_php::ast::{Callee, ExprKind, Function, Stmt, StmtKind, walk};

/// A statement seldom has more lines.
const STATEMENT_LINES: u32 = 4;

const BLOCKED: &str = "no request gets past this place to the action";

/// Why the first evaluation says too little of the action.
pub(crate) struct Blockage {
    was_entered: bool,
    place: Location,
}

impl Blockage {
    /// `has_answered` is whether anything but an error was sent, since the action was entered if it was.
    pub fn of(watch: &Watch, has_answered: bool, route: &Route) -> Option<Self> {
        let is_own = route.handler.as_ref().is_some_and(|handler| !handler.function.location.is_stub());
        let is_reached = watch.has_returned || (has_answered && (watch.is_entered || !is_own));
        let place = watch.stopped_at().filter(|place| !place.is_stub() && place.line > 0).unwrap_or(route.origin);
        let is_switched_off = route.handler.as_ref().is_some_and(|handler| ends_outright(&handler.function, place));
        (!is_reached && !is_switched_off).then_some(Self { was_entered: watch.is_entered, place })
    }

    /// `retry` is how the second evaluation went. `None` for an action that is written to refuse every request.
    pub fn gap(&self, retry: &Watch, route: &Route) -> Option<Gap> {
        let Some(handler) = &route.handler else { return Some(unread_action(route)) };
        if self.was_entered && !retry.has_returned && only_refuses(&handler.function, self.place) {
            return None;
        }
        let reason = if self.was_entered { "no path of the action returns: the last one ends here" } else { BLOCKED };
        Some(not_reached(self.place, reason))
    }
}

/// `OaGen\Http\passBlockingLayer()`.
pub(crate) fn pass_blocking_layer(machine: &mut Machine) -> Value {
    let (known, place) = (machine.record.events.len(), machine.watch.latest_dead_end());
    machine.emit(name!("blocking-layer"), Vec::new());
    if let Some((event, place)) = machine.record.events.get_mut(known).zip(place.filter(|it| it.line > 0)) {
        event.origin = place;
    }
    Value::Null
}

/// For each layer that a stub went past by itself.
pub(crate) fn passed_layers(events: &[Event]) -> impl Iterator<Item = Gap> {
    events.iter().filter(|event| event.kind == name!("blocking-layer")).map(|event| not_reached(event.origin, BLOCKED))
}

fn not_reached(place: Location, reason: &str) -> Gap {
    let remedy = format!(
        "if this depends on the environment, set `env` or `config` in oa-gen.yaml; if the document is right, put \
             `// {CHECKED_TAG}` above {place}"
    );
    Gap { kind: GapKind::NotReached, place, reason: reason.to_owned(), remedy }
}

fn unread_action(route: &Route) -> Gap {
    let reason = format!("the source of the action `{}` is not in the project", route.action);
    Gap { kind: GapKind::NotReached, place: route.origin, reason, remedy: Gap::INSTALL_PACKAGES.to_owned() }
}

fn statements_of(action: &Function) -> &[Stmt] {
    action.body.as_ref().map_or(&[], |body| body.statements())
}

/// Whether the dead end is a `throw`, `exit` or `abort()` of the action's own, under no condition.
fn ends_outright(action: &Function, dead_end: Location) -> bool {
    let is_there = |statement: &&Stmt| dead_end == Location { line: statement.line, ..action.location };
    let Some(StmtKind::Expr(expression)) = statements_of(action).iter().find(is_there).map(|it| &it.kind) else {
        return false;
    };
    match &expression.kind {
        ExprKind::Call { callee: Callee::Function(name), .. } => name.fallback.unwrap_or(name.name) == "abort",
        other => matches!(other, ExprKind::Throw(_) | ExprKind::Exit(_)),
    }
}

fn only_refuses(action: &Function, dead_end: Location) -> bool {
    let statements = statements_of(action);
    let mut has_return = false;
    walk::statements(statements, &mut |statement| has_return |= matches!(statement.kind, StmtKind::Return(_)));
    let is_last = statements.last().is_some_and(|last| {
        dead_end.file == action.location.file && (last.line..last.line + STATEMENT_LINES).contains(&dead_end.line)
    });
    !has_return || is_last
}

pub(crate) fn warning(gap: &Gap, route: &Route) -> Diagnostic {
    let message = format!("`{} {}` is not reached: {}", route.method, route.path, gap.reason);
    Diagnostic::warning(Code::ActionNotReached, message).at(gap.place).remedy(&gap.remedy)
}
