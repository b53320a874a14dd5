//! Fields of a JSON body that the code takes in more than one type.

use indexmap::IndexMap;
use oa_api::{Kind, Schema};
use oa_eval::{Kind as Php, Observation, Usage};
use oa_php::Name;

use super::{Inputs, Source};

/// A field whose type no rule enforces, with all its uses.
pub(super) struct LooseField<'a> {
    path: &'a [Name],
    uses: Vec<&'a Observation>,
    has_rules: bool,
}

/// To be asked after the declarations, and before any use has given a type.
pub(super) fn loose_fields<'a>(inputs: &Inputs, observations: &'a [Observation]) -> Vec<LooseField<'a>> {
    let mut uses: IndexMap<&[Name], Vec<&Observation>> = IndexMap::new();
    for observation in observations.iter().filter(|it| inputs.source(it.probe.source, &it.probe.path) == Source::Body) {
        uses.entry(&observation.probe.path).or_default().push(observation);
    }
    let loose = uses.into_iter().filter_map(|(path, uses)| {
        let has_rules = inputs.assumed.iter().any(|(source, known)| *source == Source::Body && known == path);
        let is_open = inputs.find(Source::Body, path).is_none_or(Schema::is_any);
        (has_rules || is_open).then_some(LooseField { path, uses, has_rules })
    });
    loose.collect()
}

impl LooseField<'_> {
    fn has(&self, usage: Usage) -> bool {
        self.uses.iter().any(|it| it.usage == usage)
    }

    pub fn widen(self, inputs: &mut Inputs) {
        let Some(known) = inputs.find(Source::Body, self.path) else { return };
        let is_converted = |kind| self.has(Usage::Converted(kind));
        let is_always_converted =
            self.uses.iter().any(|it| it.is_certain && matches!(it.usage, Usage::Converted(Php::Int | Php::Float)));
        let is_list = self.has(Usage::Tested(Php::Array)) || is_converted(Php::Array);
        let is_key = self.path.last().is_some_and(|key| *key == "id" || key.ends_with("_id"));
        let is_plain = known.format.is_none() && known.allowed.is_empty();
        let other = match known.kind {
            _ if !is_plain => return,
            Kind::String if is_list => Kind::Array(Box::default()),
            Kind::String if self.has_rules && is_converted(Php::Float) => Kind::Number,
            // Every scalar survives a cast to string, and a client may hold a key as a number.
            Kind::String if is_converted(Php::Int) || (is_key && !self.has_rules) => Kind::Integer,
            Kind::Integer | Kind::Number if self.has(Usage::Tested(Php::Float)) && !is_always_converted => {
                let reason = "it is converted only where it is numeric, and no rule gives its type";
                return inputs.edit(Source::Body, self.path, |it| it.schema = Schema::unknown(reason, it.origin));
            }
            Kind::Integer if is_converted(Php::Bool) => Kind::Boolean,
            _ => return,
        };
        inputs.edit(Source::Body, self.path, |field| {
            field.schema = Schema::union([std::mem::take(&mut field.schema), other.into()]);
        });
    }
}
