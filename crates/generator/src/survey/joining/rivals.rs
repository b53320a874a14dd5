//! Declarations that claim one method and path.
//!
//! swagger-php's blocks are often pasted from one action to the next, path and all. Where the router knows better, that
//! is a warning. Any other rivalry is an error, since a choice between the two could lose or leak something.

use indexmap::IndexMap;
use oa_annotations::DeclaredOperation;
use oa_api::{Code, Diagnostic, Json, Method, template};

use super::{Entry, Routes};

#[derive(Clone)]
pub(super) enum Placement {
    AsWritten,
    /// On the routes to its code, whatever its path says.
    OwnRoutes {
        routes: Vec<usize>,
        keeps_id: bool,
    },
    Nowhere,
}

/// One for each declaration.
pub(super) fn settle(
    declared: &[DeclaredOperation],
    routes: &Routes,
    entries: &[Entry],
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Placement> {
    let mut claims: IndexMap<(Method, String), Vec<usize>> = IndexMap::new();
    for (index, operation) in declared.iter().enumerate() {
        if let Some((method, path)) = operation.method.zip(operation.path.as_deref()) {
            claims.entry((method, template::shape(path))).or_default().push(index);
        }
    }
    let mut placements = vec![Placement::AsWritten; declared.len()];
    for ((method, _), claimants) in claims {
        let rivals: Vec<&DeclaredOperation> = claimants.iter().map(|index| &declared[*index]).collect();
        if rivals.iter().any(|rival| rival.location != rivals[0].location) {
            let rivalry = Rivalry { method, rivals, routes, entries };
            for (rank, index) in claimants.into_iter().enumerate() {
                let (placement, problem) = rivalry.place(rank);
                placements[index] = placement;
                diagnostics.extend(problem);
            }
        }
    }
    placements
}

struct Rivalry<'a> {
    method: Method,
    rivals: Vec<&'a DeclaredOperation>,
    routes: &'a Routes,
    entries: &'a [Entry],
}

impl Rivalry<'_> {
    fn place(&self, rank: usize) -> (Placement, Option<Diagnostic>) {
        let own = self.rivals[rank];
        let claim = format!("`{} {}`", self.method, own.path.as_deref().unwrap_or_default());
        let warning = |message: String| Diagnostic::warning(Code::DuplicateRoute, message).at(own.location);
        let holder = self.holder();
        if let Some(routes) = self.routes_elsewhere(own) {
            let other = holder.unwrap_or(self.rivals[usize::from(rank == 0)]);
            let route = &self.entries[routes[0]].route;
            let routed = format!("`{} {}`", route.method, route.path);
            let problem =
                warning(format!("{claim} is declared twice; this one is taken for {routed}, which leads here"))
                    .related(other.location, "also declared here")
                    .remedy(format!("change its method and path to {routed}"));
            let mut before = self.rivals[..rank].iter().copied().chain(holder);
            let keeps_id = before.all(|rival| id_of(rival) != id_of(own));
            return (Placement::OwnRoutes { routes, keeps_id }, Some(problem));
        }
        let Some(holder) = holder.filter(|holder| holder.location != own.location) else {
            return (Placement::AsWritten, None);
        };
        let (fitting, held) = (self.routes.fitting(own, self.entries), self.routes.fitting(holder, self.entries));
        if self.is_tolerated() && !fitting.is_empty() && fitting.iter().all(|route| !held.contains(route)) {
            // Each has a route of its own, as on two domains.
            return (Placement::AsWritten, None);
        }
        let problem = if self.is_tolerated() && own.path != holder.path {
            warning(format!(
                "{claim} is left out: to OpenAPI, paths that differ only in their variables' names are one"
            ))
        } else {
            Diagnostic::error(Code::DuplicateRoute, format!("{claim} is declared twice")).at(own.location)
        };
        let problem = problem.related(holder.location, "first declared here");
        (Placement::Nowhere, Some(problem.remedy("remove one of them, or change its method or path")))
    }

    fn is_tolerated(&self) -> bool {
        self.rivals.iter().all(|rival| rival.written.as_ref().is_some_and(|written| written.is_tolerated))
    }

    /// The one that keeps the path.
    fn holder(&self) -> Option<&DeclaredOperation> {
        let mut rivals = self.rivals.iter().copied();
        let routed = rivals.clone().find(|it| self.is_tolerated() && !self.routes.fitting(it, self.entries).is_empty());
        routed.or_else(|| rivals.find(|rival| self.routes_elsewhere(rival).is_none()))
    }

    /// The routes to its code, if there are some and none has the claimed path.
    fn routes_elsewhere(&self, rival: &DeclaredOperation) -> Option<Vec<usize>> {
        (self.is_tolerated() && self.routes.fitting(rival, self.entries).is_empty()).then_some(())?;
        let mut own = self.routes.own(rival).to_vec();
        let route = |index: usize| &self.entries[index].route;
        if own.iter().any(|index| route(*index).method == self.method) {
            own.retain(|index| route(*index).method == self.method);
        }
        let first = route(*own.first()?);
        // A block on a class says nothing of which action it means.
        (rival.handler.is_some() || own.iter().all(|index| route(*index).action == first.action)).then_some(own)
    }
}

fn id_of(operation: &DeclaredOperation) -> Option<&Json> {
    operation.written.as_ref()?.value.get("operationId")
}
