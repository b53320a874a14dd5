//! Objects. The heap is a persistent trie: a branch copies it for free, and a join skips what neither side touched.

use oa_php::Location;
// It has no weak count, which makes each step of a write cheaper.
use triomphe::Arc;

use crate::{Array, ObjectRef, Value};

const WIDTH: usize = 16;
const LEVELS: u32 = 5;
pub(crate) const CAPACITY: u32 = (WIDTH as u32).pow(LEVELS);

#[derive(Clone, Debug, Default)]
pub struct Object {
    /// Those that were set or read. Any other still has its first value.
    pub properties: Array,
    pub making: Making,
    /// Whether its class is only the one that was declared.
    pub may_be_subclass: bool,
    /// What the `@template` parameters of its class stand for.
    pub arguments: Vec<Value>,
    /// The place in the project's code where it came to be.
    pub origin: Location,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Making {
    /// A container made it. Its constructor runs when it is first used.
    Pending,
    /// Every step of its life was evaluated.
    #[default]
    Exact,
    /// Only its declared type is known. It may be of a subclass, and its properties hold whatever their types allow.
    Assumed,
    /// As `Assumed`, but its constructor has been evaluated.
    Open,
}

impl Object {
    pub fn is_open(&self) -> bool {
        self.making >= Making::Assumed
    }
}

#[derive(Clone, Debug, Default)]
pub struct Heap {
    root: Option<Arc<Node>>,
}

#[derive(Clone, Debug)]
enum Node {
    Branch([Option<Arc<Node>>; WIDTH]),
    Leaf([Option<Arc<Object>>; WIDTH]),
}

fn slot(id: u32, level: u32) -> usize {
    (id >> (level * WIDTH.ilog2())) as usize % WIDTH
}

impl Heap {
    pub fn get(&self, object: ObjectRef) -> Option<&Object> {
        self.shared(object.id).map(|object| &**object)
    }

    pub(crate) fn shared(&self, id: u32) -> Option<&Arc<Object>> {
        let mut node = self.root.as_deref()?;
        let mut level = LEVELS;
        loop {
            level -= 1;
            match node {
                Node::Branch(children) => node = children[slot(id, level)].as_deref()?,
                Node::Leaf(objects) => return objects[slot(id, level)].as_ref(),
            }
        }
    }

    pub fn get_mut(&mut self, object: ObjectRef) -> &mut Object {
        Arc::make_mut(self.place(object.id).get_or_insert_with(|| Arc::new(Object::default())))
    }

    pub(crate) fn place(&mut self, id: u32) -> &mut Option<Arc<Object>> {
        let mut node = &mut self.root;
        let mut level = LEVELS;
        loop {
            level -= 1;
            let empty = || if level == 0 { Node::Leaf(Default::default()) } else { Node::Branch(Default::default()) };
            match Arc::make_mut(node.get_or_insert_with(|| Arc::new(empty()))) {
                Node::Branch(children) => node = &mut children[slot(id, level)],
                Node::Leaf(objects) => return &mut objects[slot(id, level)],
            }
        }
    }

    pub fn join(&mut self, other: &Heap) {
        combine(&mut self.root, &other.root, &mut |left, right| left.merge(right));
    }

    pub(crate) fn is_like(&self, other: &Heap) -> bool {
        are_alike(&self.root, &other.root, are_nodes_alike)
    }

    /// `both` gets the properties of each object that both have, where they differ.
    pub(crate) fn combine(&mut self, other: &Heap, mut both: impl FnMut(&Array, &Array) -> Array) {
        combine(&mut self.root, &other.root, &mut both);
    }
}

fn are_alike<T>(left: &Option<Arc<T>>, right: &Option<Arc<T>>, compare: fn(&T, &T) -> bool) -> bool {
    match (left, right) {
        (Some(left), Some(right)) => Arc::ptr_eq(left, right) || compare(left, right),
        _ => left.is_none() && right.is_none(),
    }
}

fn are_nodes_alike(left: &Node, right: &Node) -> bool {
    let objects = |left: &Object, right: &Object| left.making == right.making && left.properties == right.properties;
    match (left, right) {
        (Node::Branch(left), Node::Branch(right)) => {
            left.iter().zip(right).all(|(a, b)| are_alike(a, b, are_nodes_alike))
        }
        (Node::Leaf(left), Node::Leaf(right)) => left.iter().zip(right).all(|(a, b)| are_alike(a, b, objects)),
        _ => false,
    }
}

/// An object that only one side has is taken as it is: no path without it can refer to it.
fn combine(own: &mut Option<Arc<Node>>, other: &Option<Arc<Node>>, both: &mut impl FnMut(&Array, &Array) -> Array) {
    let Some(other) = other else { return };
    let own = own.get_or_insert_with(|| other.clone());
    if Arc::ptr_eq(own, other) {
        return;
    }
    match (Arc::make_mut(own), &**other) {
        (Node::Branch(own), Node::Branch(other)) => {
            own.iter_mut().zip(other).for_each(|(own, other)| combine(own, other, both));
        }
        (Node::Leaf(own), Node::Leaf(other)) => {
            for (own, other) in own.iter_mut().zip(other) {
                let Some(other) = other else { continue };
                let own = own.get_or_insert_with(|| other.clone());
                if Arc::ptr_eq(own, other) || other.making == Making::Pending {
                    continue;
                }
                *own = match (own.making, other.making) {
                    (Making::Pending, _) | (Making::Assumed, Making::Open) => other.clone(),
                    (Making::Open, Making::Assumed) => continue,
                    _ => Arc::new(Object {
                        properties: both(&own.properties, &other.properties),
                        making: own.making.max(other.making),
                        may_be_subclass: own.may_be_subclass,
                        arguments: own.arguments.clone(),
                        origin: own.origin,
                    }),
                };
            }
        }
        _ => {}
    }
}
