//! Why an opening is there, by the schemas that were inferred.

use std::collections::BTreeSet;

use oa_annotations::Endpoint;
use oa_api::{Gap, GapKind, Kind, Operation, Schema, Status, Unknown};
use oa_php::{Location, Name};
use rustc_hash::FxHashMap;

use super::openings::{Lack, Opening, Part};
use super::remedies::Remedies;
use crate::Survey;
use crate::schemas::REFERENCE_PREFIX;

/// An inferred schema, with the field that it is or lies in.
#[derive(Clone, Copy)]
pub(super) struct Spot<'e> {
    pub field: &'e str,
    /// Where the field is written.
    pub origin: Option<Location>,
    /// The class whose field it is.
    pub owner: Option<Name>,
    /// How many objects are around it.
    pub depth: usize,
    pub schema: &'e Schema,
}

pub(super) struct Explainer<'p> {
    survey: &'p Survey,
    remedies: Remedies<'p>,
    checked: FxHashMap<Location, bool>,
}

impl<'p> Explainer<'p> {
    pub fn new(survey: &'p Survey) -> Self {
        Self { survey, remedies: Remedies::new(&survey.project), checked: FxHashMap::default() }
    }

    pub fn gaps(&mut self, endpoint: Option<&Endpoint>, openings: &BTreeSet<Opening>) -> Vec<Gap> {
        let Some(endpoint) = endpoint else {
            return openings.iter().filter(|it| it.lack != Lack::Status).map(in_header).collect();
        };
        let mut gaps = Vec::new();
        let openings: Vec<&Opening> = openings.iter().collect();
        for of_part in openings.chunk_by(|left, right| left.part == right.part) {
            let spots = spots_of(&endpoint.operation, of_part[0].part);
            for opening in of_part {
                match opening.lack {
                    Lack::Status => gaps.extend(of_unknown_status(endpoint)),
                    Lack::Value => gaps.extend(self.of_blank_field(endpoint, opening, &spots)),
                    _ => gaps.extend(self.of_open_field(endpoint, opening, &spots)),
                }
            }
        }
        if !endpoint.is_routed && self.survey.has_router() {
            let reason = "no route was found that leads to it, so only its annotations speak, and not its code";
            gaps.push(Gap::to_check(GapKind::Assumption, endpoint.route.origin, reason));
        }
        gaps.retain(|gap| !*self.checked.entry(gap.place).or_insert_with(|| gap.is_checked(&self.survey.project)));
        gaps
    }

    fn of_open_field(&mut self, endpoint: &Endpoint, opening: &Opening, spots: &[Spot]) -> Vec<Gap> {
        let is_unknown_response = opening.part == Part::Response("default") && opening.field.is_empty();
        if is_unknown_response && unknown_response(&endpoint.operation).is_some() {
            return Vec::new();
        }
        let kind = if opening.part == Part::Input { GapKind::OpenInput } else { GapKind::OpenField };
        let namesakes = || spots.iter().filter(|spot| spot.field == opening.field);
        let mut gaps = Vec::new();
        for spot in namesakes() {
            let Some((reason, unknown)) = reason_for(opening, spot) else { continue };
            let places = [unknown.and_then(|unknown| unknown.origin), spot.origin];
            let place = places.into_iter().flatten().find(|place| !place.is_stub() && place.line > 0);
            let mut remedy = self.remedies.for_field(endpoint, opening.part, spot);
            if unknown.is_some_and(|unknown| unknown.needs_package) {
                remedy = Gap::INSTALL_PACKAGES.to_owned();
            }
            gaps.push(Gap { kind, place: place.unwrap_or(action_of(endpoint)), reason, remedy });
        }
        // OpenAPI has `[]` and `{}` written as any list and any object, but the source says that they are empty.
        let is_empty = |spot: &Spot| match opening.lack {
            Lack::Fields => matches!(spot.schema.kind, Kind::Object(_)) && opening.part != Part::Input,
            _ => spot.schema.is_empty_list(),
        };
        let is_choice = opening.lack == Lack::OneType && opening.part == Part::Input;
        if !gaps.is_empty() || is_choice {
            gaps
        } else if namesakes().any(is_empty) {
            self.of_blank_field(endpoint, opening, spots)
        } else {
            vec![self.of_written_field(kind, endpoint, opening)]
        }
    }

    /// A field that is read from somewhere, and is only ever null or empty, is most likely filled out of sight.
    fn of_blank_field(&mut self, endpoint: &Endpoint, opening: &Opening, spots: &[Spot]) -> Vec<Gap> {
        let is_success = matches!(opening.part, Part::Response(status) if status.starts_with('2'));
        let is_blank = |spot: &&Spot| spot.schema.kind == Kind::Null || spot.schema.is_empty_list();
        let namesakes = || spots.iter().filter(|spot| is_success && spot.field == opening.field);
        let is_filled = |spot: &Spot| !is_blank(&spot) && !matches!(spot.schema.kind, Kind::AnyOf(_));
        let stays_blank = |spot: &&Spot| !namesakes().any(|other| other.origin == spot.origin && is_filled(other));
        let mut gaps = Vec::new();
        for spot in namesakes().filter(is_blank).filter(stays_blank) {
            if let Some(place) = spot.origin.filter(|_| self.remedies.is_read_from_state(spot)) {
                let reason = format!("no code was seen to fill {}", named(opening));
                let remedy = self.remedies.for_field(endpoint, opening.part, spot);
                gaps.push(Gap { kind: GapKind::OpenField, place, reason, remedy });
            }
        }
        gaps
    }

    /// For one that this operation's own inference did not leave open.
    fn of_written_field(&self, kind: GapKind, endpoint: &Endpoint, opening: &Opening) -> Gap {
        let name = opening.component.strip_prefix(REFERENCE_PREFIX);
        let declared = self.survey.components.iter().find(|component| Some(component.name.as_str()) == name);
        let written = match declared {
            Some(component) => Some(component.location),
            None => endpoint.written.last().filter(|_| name.is_none()).map(|fragment| fragment.start()),
        };
        match written {
            Some(place) => Gap {
                kind,
                place,
                reason: format!("the annotations leave {} open", named(opening)),
                remedy: format!("give {} a `type`, or an object its `properties`, in those at {place}", named(opening)),
            },
            None => Gap {
                kind,
                place: action_of(endpoint),
                reason: format!("{} is open in an annotation, or where another operation uses it", named(opening)),
                remedy: Remedies::by_block(endpoint, opening.part, opening.field),
            },
        }
    }
}

fn reason_for<'e>(opening: &Opening, spot: &Spot<'e>) -> Option<(String, Option<&'e Unknown>)> {
    let is_input = opening.part == Part::Input;
    Some(match (&spot.schema.kind, opening.lack) {
        (Kind::Any(Some(unknown)), Lack::Type) if is_input => {
            (format!("{} has no type: {}", named(opening), unknown.reason), Some(unknown))
        }
        (Kind::Any(Some(unknown)), Lack::Type) => (unknown.reason.clone(), Some(unknown)),
        (Kind::Any(None), Lack::Type) => {
            (format!("nothing gives the type of {}, or of its items", named(opening)), None)
        }
        (Kind::AnyOf(_), Lack::OneType) if !is_input => (format!("{} can be of many types", named(opening)), None),
        _ => return None,
    })
}

fn named(opening: &Opening) -> String {
    match (opening.field, opening.part) {
        ("", Part::Input) => "the request's body".to_owned(),
        ("", Part::Response(status)) => format!("the body of the {status} response"),
        (field, _) => format!("`{field}`"),
    }
}

pub(super) fn action_of(endpoint: &Endpoint) -> Location {
    let own = endpoint.route.handler.as_ref().map(|handler| handler.function.location);
    own.filter(|place| !place.is_stub()).unwrap_or(endpoint.route.origin)
}

fn in_header(opening: &Opening) -> Gap {
    Gap {
        kind: if opening.part == Part::Input { GapKind::OpenInput } else { GapKind::OpenField },
        place: Location::default(),
        reason: format!("the header leaves {} open", named(opening)),
        remedy: "give it a `type` in the header, and an object its `properties`".to_owned(),
    }
}

/// Why nothing at all is known of the `default` response.
fn unknown_response(operation: &Operation) -> Option<&Unknown> {
    operation.responses.get(&Status::Default)?.content.values().find_map(|schema| match &schema.kind {
        Kind::Any(unknown) => unknown.as_ref(),
        _ => None,
    })
}

/// A `default` that a person wrote beside other responses is meant.
fn of_unknown_status(endpoint: &Endpoint) -> Vec<Gap> {
    let (kind, operation) = (GapKind::UnknownStatus, &endpoint.operation);
    if endpoint.route.handler.is_none() && operation.gaps.iter().any(|gap| gap.kind == GapKind::NotReached) {
        return Vec::new();
    }
    let by_block = Remedies::by_block(endpoint, Part::Response("successful"), "");
    let is_written =
        endpoint.written.iter().any(|it| it.value["responses"].as_object().is_some_and(|all| !all.is_empty()));
    if operation.responses.is_empty() && !is_written {
        let reason = "no response is known".to_owned();
        return vec![Gap { kind, place: action_of(endpoint), reason, remedy: by_block }];
    }
    if let Some(unknown) = unknown_response(operation) {
        let place = unknown.origin.filter(|place| !place.is_stub()).unwrap_or(action_of(endpoint));
        let remedy = if unknown.needs_package { Gap::INSTALL_PACKAGES.to_owned() } else { by_block };
        return vec![Gap { kind, place, reason: format!("the response is not known: {}", unknown.reason), remedy }];
    }
    let claimed: Vec<Location> = endpoint.claims.iter().map(|claim| claim.location).collect();
    let origins = operation.responses.get(&Status::Default).into_iter().flat_map(|response| &response.origins);
    let inferred = origins.filter(|origin| !claimed.contains(origin));
    inferred.map(|origin| Gap::to_check(kind, *origin, "the status is computed at run time")).collect()
}

fn spots_of<'e>(operation: &'e Operation, part: Part) -> Vec<Spot<'e>> {
    let whole = |schema| Spot { field: "", origin: None, owner: None, depth: 0, schema };
    let mut spots: Vec<Spot> = match part {
        Part::Input => {
            let parameters = operation.parameters.iter();
            let parameters =
                parameters.map(|it| Spot { field: &it.name, origin: it.origin, depth: 1, ..whole(&it.schema) });
            parameters.chain(operation.body.iter().flat_map(|body| body.content.values()).map(whole)).collect()
        }
        Part::Response(status) => {
            let response = operation.responses.get(&status.parse().map_or(Status::Default, Status::Code));
            response.into_iter().flat_map(|response| response.content.values()).map(whole).collect()
        }
    };
    let mut next = 0;
    while let Some(&spot) = spots.get(next) {
        next += 1;
        let inside = |schema| Spot { schema, ..spot };
        match &spot.schema.kind {
            Kind::Object(object) => {
                let owner = spot.schema.identity.and_then(|identity| identity.class);
                let may_be_open =
                    |schema: &Schema| !matches!(schema.kind, Kind::String | Kind::Integer | Kind::Boolean);
                for (field, property) in object.properties.iter().filter(|(_, it)| may_be_open(&it.schema)) {
                    let (origin, depth, schema) = (property.origin, spot.depth + 1, &property.schema);
                    spots.push(Spot { field, origin, owner, depth, schema });
                }
                spots.extend(object.additional.as_deref().map(inside));
            }
            _ if spot.schema.is_empty_list() => {}
            _ => spots.extend(spot.schema.children().into_iter().map(inside)),
        }
    }
    spots
}
