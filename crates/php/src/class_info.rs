//! A class together with all that it inherits.

use std::fmt;
use std::sync::Arc;

use indexmap::IndexMap;
use indexmap::map::Entry;
use rustc_hash::FxBuildHasher;

use crate::Name;
use crate::ast::{Class, ClassKind, Constant, Function, Property, TraitRule, Visibility};

type Members<K, V> = IndexMap<K, V, FxBuildHasher>;

pub struct ClassInfo {
    pub name: Name,
    pub decl: Arc<Class>,
    pub parent: Option<Arc<ClassInfo>>,
    /// Parents, then interfaces.
    ancestors: Vec<Name>,
    /// The folded names of itself and its ancestors.
    lineage: Vec<Name>,
    traits: Vec<Name>,
    is_complete: bool,
    /// By the folded name. Those that the parent gives are looked up there.
    methods: Members<Name, MethodInfo>,
    properties: Members<Name, PropertyInfo>,
    constants: Members<Name, ConstantInfo>,
}

#[derive(Clone, Debug)]
pub struct MethodInfo {
    /// With a trait's alias applied.
    pub name: Name,
    pub function: Arc<Function>,
    /// What `self` means: the class that declares the method or uses its trait.
    pub owner: Name,
    pub visibility: Visibility,
}

impl MethodInfo {
    fn replaces(&self, earlier: &MethodInfo) -> bool {
        earlier.function.body.is_none() && self.function.body.is_some()
    }
}

#[derive(Clone, Debug)]
pub struct PropertyInfo {
    pub decl: Arc<Property>,
    pub owner: Name,
}

#[derive(Clone)]
struct ConstantInfo {
    class: Arc<Class>,
    index: usize,
    owner: Name,
}

impl ConstantInfo {
    fn with_owner(&self) -> (&Constant, Name) {
        (&self.class.constants[self.index], self.owner)
    }
}

/// A parent, interface or trait, whose source may be missing.
struct Base {
    name: Name,
    info: Option<Arc<ClassInfo>>,
}

impl ClassInfo {
    /// Whether this is the class, or extends or implements it. An ancestor counts even if its source is missing.
    pub fn is_a(&self, name: Name) -> bool {
        self.lineage.contains(&name.folded())
    }

    pub fn uses_trait(&self, name: Name) -> bool {
        includes(&self.traits, name)
    }

    /// Those of parents (which come first) and of other traits too.
    pub fn traits(&self) -> &[Name] {
        &self.traits
    }

    /// Parents, nearest first, then interfaces.
    pub fn ancestors(&self) -> &[Name] {
        &self.ancestors
    }

    /// Whether every parent and trait was found, so that a method that is not here does not exist.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub fn method(&self, name: Name) -> Option<&MethodInfo> {
        let name = name.folded();
        self.with_parents().find_map(|class| class.methods.get(&name))
    }

    /// The class's own, then those of its traits, interfaces and parents.
    pub fn methods(&self) -> impl Iterator<Item = &MethodInfo> {
        let all = self.with_parents().flat_map(|class| class.methods.values());
        all.filter(|method| self.method(method.name).is_some_and(|meant| std::ptr::eq(meant, *method)))
    }

    fn with_parents(&self) -> impl Iterator<Item = &ClassInfo> {
        std::iter::successors(Some(self), |class| class.parent.as_deref())
    }

    pub fn property(&self, name: Name) -> Option<&PropertyInfo> {
        self.properties.get(&name)
    }

    /// In PHP's order: the parents' first.
    pub fn properties(&self) -> impl Iterator<Item = &PropertyInfo> {
        self.properties.values()
    }

    /// With the class that `self` means in its value.
    pub fn constant(&self, name: Name) -> Option<(&Constant, Name)> {
        self.constants.get(&name).map(ConstantInfo::with_owner)
    }

    pub fn constants(&self) -> impl Iterator<Item = (&Constant, Name)> {
        self.constants.values().map(ConstantInfo::with_owner)
    }

    pub(crate) fn link(decl: &Arc<Class>, find: impl Fn(Name) -> Option<Arc<ClassInfo>>) -> Self {
        let base = |name: Name| {
            let info = find(name);
            Base { name: info.as_ref().map_or(name, |info| info.name), info }
        };
        let parent = decl.parent.map(base);
        let traits: Vec<_> = decl.traits.iter().copied().map(base).collect();
        let interfaces: Vec<_> = decl.interfaces.iter().copied().chain(implied_interfaces(decl)).map(base).collect();
        let mut class = Self {
            name: decl.name,
            decl: decl.clone(),
            parent: parent.as_ref().and_then(|parent| parent.info.clone()),
            ancestors: Vec::new(),
            lineage: Vec::new(),
            traits: Vec::new(),
            is_complete: parent
                .iter()
                .chain(&traits)
                .all(|base| base.info.as_ref().is_some_and(|info| info.is_complete)),
            methods: Members::default(),
            properties: Members::default(),
            constants: Members::default(),
        };
        class.add_names(parent.as_ref(), &interfaces, &traits);
        let traits: Vec<_> = traits.iter().filter_map(|base| base.info.as_deref()).collect();
        let inherited: Vec<_> = parent.iter().chain(&interfaces).filter_map(|base| base.info.as_deref()).collect();
        class.add_methods(&traits, &inherited[usize::from(class.parent.is_some())..]);
        class.add_properties(&traits, &inherited);
        class.add_constants(&traits, &inherited);
        class
    }

    fn add_names(&mut self, parent: Option<&Base>, interfaces: &[Base], traits: &[Base]) {
        self.ancestors.extend(parent.map(|parent| parent.name));
        if let Some(parent) = &self.parent {
            self.ancestors.extend(&parent.ancestors);
            self.traits.extend(&parent.traits);
        }
        for Base { name, info } in interfaces {
            add_new(&mut self.ancestors, *name, info.as_ref().map_or(&[], |info| &info.ancestors));
        }
        for Base { name, info } in traits {
            add_new(&mut self.traits, *name, info.as_ref().map_or(&[], |info| &info.traits));
        }
        self.lineage = [self.name].iter().chain(&self.ancestors).map(|name| name.folded()).collect();
    }

    fn add_methods(&mut self, traits: &[&ClassInfo], interfaces: &[&ClassInfo]) {
        let (decl, owner) = (self.decl.clone(), self.name);
        self.methods.reserve(decl.methods.len() + traits.iter().map(|used| used.methods.len()).sum::<usize>());
        for function in &decl.methods {
            self.add_method(MethodInfo {
                name: function.name,
                function: function.clone(),
                owner,
                visibility: function.visibility,
            });
        }
        for used in traits {
            for method in used.methods() {
                self.add_trait_method(MethodInfo { owner, ..method.clone() }, used.name, &decl.trait_rules);
            }
        }
        if let Some(parent) = &self.parent {
            let is_given = |own: &MethodInfo| parent.method(own.name).is_some_and(|inherited| inherited.replaces(own));
            self.methods.retain(|_, own| own.function.body.is_some() || !is_given(own));
        }
        for method in interfaces.iter().flat_map(|base| base.methods()) {
            if self.method(method.name).is_none_or(|known| method.replaces(known)) {
                self.add_method(method.clone());
            }
        }
    }

    fn add_trait_method(&mut self, mut method: MethodInfo, used: Name, rules: &[TraitRule]) {
        let is_this = |name: &Name| name.folded() == method.name.folded();
        let (mut is_excluded, mut own_visibility) = (false, method.visibility);
        for rule in rules {
            match rule {
                TraitRule::InsteadOf { method: name, excluded, .. } => {
                    is_excluded |= is_this(name) && includes(excluded, used)
                }
                TraitRule::Alias { source, method: name, alias, visibility }
                    if is_this(name) && source.is_none_or(|source| source.folded() == used.folded()) =>
                {
                    let visibility = visibility.unwrap_or(method.visibility);
                    match alias {
                        Some(alias) => self.add_method(MethodInfo { name: *alias, visibility, ..method.clone() }),
                        None => own_visibility = visibility,
                    }
                }
                TraitRule::Alias { .. } => {}
            }
        }
        if !is_excluded {
            method.visibility = own_visibility;
            self.add_method(method);
        }
    }

    /// The first of a name wins, unless it has no body and a later one has.
    fn add_method(&mut self, method: MethodInfo) {
        match self.methods.entry(method.name.folded()) {
            Entry::Vacant(entry) => {
                entry.insert(method);
            }
            Entry::Occupied(mut entry) => {
                if method.replaces(entry.get()) {
                    entry.insert(method);
                }
            }
        }
    }

    fn add_properties(&mut self, traits: &[&ClassInfo], inherited: &[&ClassInfo]) {
        for property in inherited.iter().flat_map(|base| base.properties()) {
            self.properties.entry(property.decl.name).or_insert_with(|| property.clone());
        }
        let own = &self.decl.properties;
        let of_traits = traits.iter().flat_map(|used| used.properties()).map(|property| &property.decl);
        for decl in own.iter().chain(of_traits.filter(|used| own.iter().all(|own| own.name != used.name))) {
            self.properties.insert(decl.name, PropertyInfo { decl: decl.clone(), owner: self.name });
        }
    }

    fn add_constants(&mut self, traits: &[&ClassInfo], inherited: &[&ClassInfo]) {
        let owner = self.name;
        for (index, constant) in self.decl.constants.iter().enumerate() {
            self.constants.insert(constant.name, ConstantInfo { class: self.decl.clone(), index, owner });
        }
        for (name, constant) in traits.iter().flat_map(|used| &used.constants) {
            self.constants.entry(*name).or_insert_with(|| ConstantInfo { owner, ..constant.clone() });
        }
        for (name, constant) in inherited.iter().flat_map(|base| &base.constants) {
            self.constants.entry(*name).or_insert_with(|| constant.clone());
        }
    }
}

impl fmt::Debug for ClassInfo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "ClassInfo({})", self.name)
    }
}

/// Every name that linking a class looks up.
pub(crate) fn base_names(decl: &Class) -> impl Iterator<Item = Name> {
    decl.parent.iter().chain(&decl.interfaces).chain(&decl.traits).copied().chain(implied_interfaces(decl))
}

fn implied_interfaces(decl: &Class) -> impl Iterator<Item = Name> {
    let is_enum = decl.kind == ClassKind::Enum;
    let is_stringable = decl.kind == ClassKind::Class
        && decl.methods.iter().any(|method| method.name.eq_ignore_ascii_case("__toString"));
    [("BackedEnum", is_enum && decl.backing.is_some()), ("UnitEnum", is_enum), ("Stringable", is_stringable)]
        .into_iter()
        .filter(|(name, is_implied)| *is_implied && decl.name != *name)
        .map(|(name, _)| Name::from(name))
}

fn includes(names: &[Name], name: Name) -> bool {
    names.iter().any(|known| known.folded() == name.folded())
}

fn add_new(names: &mut Vec<Name>, first: Name, rest: &[Name]) {
    for &name in [first].iter().chain(rest) {
        if !includes(names, name) {
            names.push(name);
        }
    }
}
