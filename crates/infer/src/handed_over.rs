//! Routes that the boot hands to a package which is not installed. They cannot be found, so they must not be lost
//! in silence.

use indexmap::IndexMap;
use oa_api::{Code, Diagnostic, Gap, Route};
use oa_eval::{Machine, Name, UnfollowedCall, name};

pub(crate) fn warnings(machine: &mut Machine, routes: &[Route]) -> Vec<Diagnostic> {
    let calls: Vec<UnfollowedCall> = machine.record.ledger.calls.clone();
    let project = machine.project();
    let mut by_cause = IndexMap::new();
    for call in calls.iter().filter(|call| call.cause.needs_package(project) && call.name != "__construct") {
        let is_given_router = call.given.iter().any(|class| machine.is_subclass(*class, name!("OaGen\\Http\\Router")));
        let looks_like_routes = call.takes_closure || (call.is_discarded && names_routes(call.name));
        if (call.is_discarded && is_given_router) || (looks_like_routes && holds_api(call.origin.file, routes)) {
            // The calls of one chain fail for one reason.
            by_cause.entry(call.cause.origin.unwrap_or(call.origin)).or_insert(call);
        }
    }
    let warning = |(place, call): (_, &UnfollowedCall)| {
        let message = format!("any routes that `{}()` adds are left out: {}", call.name, call.cause.message());
        let remedy = format!("{}, or describe the routes with annotations or in the header", Gap::INSTALL_PACKAGES);
        Diagnostic::warning(Code::UnresolvedRoute, message).at(place).remedy(remedy)
    };
    by_cause.into_iter().map(warning).collect()
}

fn names_routes(method: Name) -> bool {
    ["route", "resource"].iter().any(|word| method.folded().contains(word))
}

/// Whether it is a file of routes, and those are an API's.
fn holds_api(file: Name, routes: &[Route]) -> bool {
    let has_api_route = || routes.iter().any(|route| route.is_api && route.origin.file == file);
    file.folded().contains("route") && (file.folded().contains("api") || has_api_route())
}
