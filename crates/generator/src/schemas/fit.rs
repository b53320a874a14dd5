//! Whether one written schema can stand for another.

use std::cell::RefCell;

use oa_api::Json;
use oa_openapi::Object;
use oa_php::Name;
use rustc_hash::FxHashMap;

use super::{NO_ITEMS, Shape, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// The general schema accepts every value of the particular one, and tells as much about types and presence.
    Same,
    /// It accepts them, but the particular one has more to tell.
    Narrower,
    Conflict,
}

pub(super) struct Fitter<'a> {
    pub shapes: &'a [Shape],
    /// How each shape fits the main component of its key. Until that is known, each is assumed to be it.
    to_main: Option<Vec<Fit>>,
    known: RefCell<FxHashMap<(usize, usize), Fit>>,
}

pub(super) fn properties(schema: &Json) -> impl Iterator<Item = (&String, &Json)> {
    schema.get("properties").and_then(Json::as_object).into_iter().flatten()
}

pub(super) fn property<'a>(schema: &'a Json, key: &str) -> Option<&'a Json> {
    schema.get("properties")?.get(key)
}

pub(super) fn requires(schema: &Json, key: &str) -> bool {
    schema.get("required").and_then(Json::as_array).is_some_and(|keys| keys.iter().any(|known| known == key))
}

fn constraints(schema: &Object) -> impl Iterator<Item = (&str, &Json)> {
    let is_aside = |key: &str| matches!(key, "description" | "example" | "examples" | "nullable" | NO_ITEMS);
    schema.iter().map(|(key, value)| (key.as_str(), value)).filter(move |(key, _)| !is_aside(key))
}

fn same_if(holds: bool) -> Fit {
    if holds { Fit::Same } else { Fit::Conflict }
}

impl<'a> Fitter<'a> {
    pub fn new(shapes: &'a [Shape], to_main: Option<Vec<Fit>>) -> Self {
        Self { shapes, to_main, known: RefCell::default() }
    }

    pub fn fit(&self, particular: &Json, general: &Json) -> Fit {
        let (Some(own), Some(other)) = (particular.as_object(), general.as_object()) else {
            return same_if(particular == general);
        };
        if own.contains_key(NO_ITEMS) {
            return Fit::Same;
        }
        if constraints(other).next().is_none() {
            return if constraints(own).next().is_none() { Fit::Same } else { Fit::Narrower };
        }
        let takes_null = general["nullable"] == true || general["type"] == "null";
        if particular["type"] == "null" || particular["nullable"] == true && !takes_null {
            return same_if(takes_null);
        }
        let shared = constraints(other).map(|(keyword, wanted)| match (keyword, own.get(keyword)) {
            ("properties" | "required", _) => Fit::Same,
            (_, None) => Fit::Conflict,
            ("$ref", Some(given)) => self.fit_references(given, wanted),
            ("items" | "additionalProperties", Some(given)) => self.fit(given, wanted),
            ("enum", Some(Json::Array(given))) => {
                same_if(wanted.as_array().is_some_and(|wanted| given.iter().all(|value| wanted.contains(value))))
            }
            ("anyOf", Some(Json::Array(given))) => {
                let best = |member| wanted.as_array().into_iter().flatten().map(|it| self.fit(member, it)).min();
                given.iter().map(|member| best(member).unwrap_or(Fit::Conflict)).max().unwrap_or(Fit::Same)
            }
            (_, Some(given)) => same_if(given == wanted),
        });
        let added = constraints(own).filter(|(keyword, _)| !other.contains_key(*keyword)).map(|added| match added {
            ("properties" | "required", _) => Fit::Same,
            // The one value that a field happens to have in an operation is not worth a component.
            ("enum", Json::Array(values)) if values.len() == 1 => Fit::Same,
            _ => Fit::Narrower,
        });
        worst(shared.chain(added).chain(std::iter::once_with(|| self.fit_properties(particular, general))))
    }

    fn fit_properties(&self, particular: &Json, general: &Json) -> Fit {
        let is_map = |schema: &Json| schema.get("additionalProperties").is_some();
        let shared = properties(general).map(|(key, wanted)| {
            match (property(particular, key), requires(general, key), requires(particular, key)) {
                (_, true, false) => Fit::Conflict,
                (None, ..) => same_if(!is_map(particular)),
                (Some(given), false, true) => self.fit(given, wanted).max(Fit::Narrower),
                (Some(given), ..) => self.fit(given, wanted),
            }
        });
        let added = properties(particular).filter(|(key, _)| property(general, key).is_none());
        worst(shared.chain(added.map(|_| if is_map(general) { Fit::Conflict } else { Fit::Narrower })))
    }

    fn fit_references(&self, given: &Json, wanted: &Json) -> Fit {
        let key = |index: usize| -> Name { self.shapes[index].identity.key };
        let to_main = |index: usize| self.to_main.as_ref().map_or(Fit::Same, |fits| fits[index]);
        match (Target::of(given), Target::of(wanted)) {
            _ if given == wanted => Fit::Same,
            (Some(Target::Shape(given)), Some(Target::Key(wanted))) if key(given) == wanted => to_main(given),
            (Some(Target::Key(given)), Some(Target::Shape(wanted))) if given == key(wanted) => {
                same_if(to_main(wanted) == Fit::Same)
            }
            (Some(Target::Shape(given)), Some(Target::Shape(wanted))) if key(given) == key(wanted) => {
                let known = self.known.borrow().get(&(given, wanted)).copied();
                let fit = known.unwrap_or_else(|| self.fit(&self.shapes[given].body, &self.shapes[wanted].body));
                self.known.borrow_mut().insert((given, wanted), fit);
                fit
            }
            _ => Fit::Conflict,
        }
    }
}

fn worst(fits: impl Iterator<Item = Fit>) -> Fit {
    let mut worst = Fit::Same;
    for fit in fits {
        if fit == Fit::Conflict {
            return fit;
        }
        worst = worst.max(fit);
    }
    worst
}
