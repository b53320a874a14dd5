//! A request's way through the middleware to the action, and that of each response back.
//!
//! Middleware may call the next layer in several places, so evaluating it as it runs would evaluate the action many
//! times, and under conditions. Instead each layer is evaluated up to its calls of the next, which gives the request
//! for the inner layers. Then it is evaluated again for each thing that those can answer or throw.

use std::cmp::Reverse;
use std::sync::Arc;

use oa_eval::{Args, Heap, Machine, Outcome, Value, name};
use oa_php::{Doc, Location};

use crate::credentials;

struct Reply {
    /// The arguments of `send()`.
    parts: Value,
    origin: Location,
    doc: Option<Arc<Doc>>,
}

#[derive(Default)]
struct Answers {
    replies: Vec<Reply>,
    thrown: Vec<Outcome>,
}

/// How one evaluation of a layer ends.
struct Run {
    /// Each with whether it is the inner layer's response, perhaps changed.
    replies: Vec<(Reply, bool)>,
    thrown: Vec<Outcome>,
    /// The calls of the next layer, where they end the evaluation.
    passed: Vec<Outcome>,
}

struct Pipeline {
    endpoint: Value,
    action: Value,
    skips_blocking_layers: bool,
    thrown_before: Vec<Outcome>,
}

pub(crate) fn answer(machine: &mut Machine, args: &mut Args) -> Value {
    let skips_blocking_layers = machine.property(args.get(0), name!("skipsBlockingLayers")).truth() == Some(true);
    let below = args.get(4).as_int();
    // What the making of the layers threw is answered once, with the action's own exceptions.
    let mut thrown_before = std::mem::take(&mut machine.record.thrown);
    thrown_before.retain(|_| below.is_none());
    let (endpoint, action) = (args.get(0).clone(), args.get(3).clone());
    let pipeline = Pipeline { endpoint, action, skips_blocking_layers, thrown_before };
    let layers: Vec<Value> = machine.elements(args.get(1)).values().cloned().collect();
    let start = machine.heap().clone();
    let answers = pipeline.through(machine, &layers, args.get(2));
    machine.restore(start);
    for Reply { parts, origin, doc } in answers.replies {
        let parts: Vec<Value> = machine.elements(&parts).values().cloned().collect();
        if below.is_some_and(|limit| parts.first().and_then(Value::as_int).is_none_or(|status| status >= limit)) {
            continue;
        }
        let first = machine.record.events.len();
        machine.call_function(name!("OaGen\\Http\\send"), parts);
        machine
            .record
            .events
            .iter_mut()
            .skip(first)
            .for_each(|event| (event.origin, event.doc) = (origin, doc.clone()));
    }
    Value::Null
}

pub(crate) fn outermost_first(machine: &mut Machine, args: &mut Args) -> Value {
    let layers = machine.elements(args.get(0));
    let mut numbered: Vec<_> = layers.entries().iter().collect();
    numbered.sort_by_key(|(number, _)| Reverse(Value::from(*number).as_int()));
    let in_loops = layers.rest().map(|rest| rest.value.clone());
    Value::list(in_loops.into_iter().chain(numbered.into_iter().map(|(_, entry)| entry.value.clone())))
}

pub(crate) fn rethrow(machine: &mut Machine, args: &mut Args) -> Value {
    let count = args.get(0).as_int().and_then(|count| usize::try_from(count).ok()).unwrap_or(0);
    machine.record.thrown.extend_from_within(..count.min(machine.record.thrown.len()));
    machine.throw(&Value::Never);
    Value::Never
}

impl Pipeline {
    fn through(&self, machine: &mut Machine, layers: &[Value], request: &Value) -> Answers {
        let Some((layer, inner_layers)) = layers.split_first() else {
            let mut run = self.run(machine, &self.action, vec![request.clone()], &[]);
            run.thrown.extend(self.thrown_before.iter().cloned());
            return Answers { replies: run.replies.into_iter().map(|(reply, _)| reply).collect(), thrown: run.thrown };
        };
        let start = machine.heap().clone();
        let again = |machine: &mut Machine, request: &Value, inner: Value, pending: &[Outcome]| {
            machine.aside(|machine| {
                machine.restore(start.clone());
                self.run(
                    machine,
                    &name!("OaGen\\Slim\\pass").into(),
                    vec![layer.clone(), request.clone(), inner],
                    pending,
                )
            })
        };
        let marks = credentials::Marks::of(machine);
        let first = self.run(machine, &name!("OaGen\\Slim\\pass").into(), vec![layer.clone(), request.clone()], &[]);
        machine.restore(start.clone());
        credentials::declare(machine, marks, |machine| {
            let anonymous = again(machine, request, name!("anonymous").into(), &[]);
            anonymous.replies.is_empty() && anonymous.thrown.is_empty() && !anonymous.passed.is_empty()
        });
        let last_answer = first.thrown.last().map(|it| it.origin).or(first.replies.last().map(|it| it.0.origin));
        let mut answers = Answers::default();
        answers.add(first.replies, first.thrown, None);
        let Some((heap, inner_request)) = onward(machine, first.passed) else {
            machine.watch.block_at(last_answer);
            if self.skips_blocking_layers {
                machine.restore(start);
                let inner = self.through(machine, inner_layers, request);
                answers.replies.extend(inner.replies);
                answers.thrown.extend(inner.thrown);
            }
            return answers;
        };
        machine.restore(heap);
        let inner = self.through(machine, inner_layers, &inner_request);
        for reply in &inner.replies {
            let run = again(machine, request, reply.parts.clone(), &[]);
            answers.add(run.replies, run.thrown, Some(reply));
        }
        let thrown = distinct(inner.thrown);
        let count = |pending: &[Outcome]| Value::from(pending.len() as i64);
        let all_pass = thrown.is_empty() || {
            let left = again(machine, request, count(&thrown), &thrown).thrown;
            thrown.iter().all(|one| left.iter().any(|it| it.value == one.value && it.origin == one.origin))
        };
        if all_pass {
            answers.thrown.extend(thrown);
            return answers;
        }
        for pending in thrown.chunks(1) {
            let mut run = again(machine, request, count(pending), pending);
            run.replies.iter_mut().for_each(|(reply, _)| (reply.origin, reply.doc) = (pending[0].origin, None));
            answers.add(run.replies, run.thrown, None);
        }
        answers
    }

    /// `pending` is what `rethrow()` throws.
    fn run(&self, machine: &mut Machine, code: &Value, args: Vec<Value>, pending: &[Outcome]) -> Run {
        let outer = std::mem::replace(&mut machine.record.thrown, pending.to_vec());
        let (caller, mut replies) = (machine.origin(), Vec::new());
        for Outcome { value, heap, origin, doc } in machine.with_share(|machine| machine.outcomes(code, args)) {
            for result in value.members() {
                machine.restore(heap.clone());
                machine.set_origin(origin);
                let settled = machine
                    .with_share(|machine| machine.call_method(&self.endpoint, name!("settle"), [result.clone()]));
                for settled in settled.members().iter().filter_map(Value::as_array) {
                    let is_inner = settled.get(1).and_then(Value::truth) == Some(true);
                    let reply = settled.get(0).map(|parts| Reply { parts: parts.clone(), origin, doc: doc.clone() });
                    replies.extend(reply.map(|reply| (reply, is_inner)));
                }
            }
        }
        machine.set_origin(caller);
        let raised = std::mem::replace(&mut machine.record.thrown, outer).into_iter().skip(pending.len());
        let (passed, thrown) = raised.partition(|it| it.value.class() == Some(name!("OaGen\\Slim\\Passed")));
        Run { replies, thrown, passed }
    }
}

impl Answers {
    /// Each evaluation of a layer finds that layer's own answers again.
    fn add(&mut self, replies: Vec<(Reply, bool)>, thrown: Vec<Outcome>, inner: Option<&Reply>) {
        for (mut reply, is_inner) in replies {
            if let Some(inner) = inner.filter(|_| is_inner) {
                (reply.origin, reply.doc) = (inner.origin, inner.doc.clone());
            }
            let is_same = |known: &Reply| known.parts == reply.parts && (!is_inner || known.origin == reply.origin);
            if !self.replies.iter().any(is_same) {
                self.replies.push(reply);
            }
        }
        self.thrown.extend(thrown);
    }
}

/// The state and the request with which the next layer starts.
fn onward(machine: &mut Machine, passed: Vec<Outcome>) -> Option<(Heap, Value)> {
    let calls = passed.into_iter().filter_map(|call| {
        machine.restore(call.heap.clone());
        Some((call.heap, machine.stored_property(call.value.as_object()?, name!("request"))))
    });
    calls.reduce(|(mut heap, request), (other_heap, other_request)| {
        heap.join(&other_heap);
        (heap, request.join(other_request))
    })
}

/// Exceptions that differ only in their text get the same response.
fn distinct(thrown: Vec<Outcome>) -> Vec<Outcome> {
    let mut seen = Vec::new();
    let is_new = |thrown: &Outcome| {
        let state = thrown.value.as_object().and_then(|exception| thrown.heap.get(exception));
        let properties = state.iter().flat_map(|state| state.properties.entries());
        let telling = properties.filter(|(key, entry)| key.to_name() != "message" && entry.value.is_plain());
        let essence =
            (thrown.value.class(), telling.map(|(key, entry)| (*key, entry.value.clone())).collect::<Vec<_>>());
        !seen.contains(&essence) && {
            seen.push(essence);
            true
        }
    };
    thrown.into_iter().filter(is_new).collect()
}
