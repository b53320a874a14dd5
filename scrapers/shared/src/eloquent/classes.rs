//! What the declaration of a model or a builder says.

use oa_eval::{Args, Function, Machine, Value, name};
use oa_php::{Name, Type, short_name};

use super::or_null;

pub(super) const FUNCTIONS: &[Function] = &[
    ("traitHooks", |machine, args| Value::list(trait_hooks(machine, args).into_iter().flatten().map(Value::from))),
    ("classAttribute", |machine, args| or_null(class_attribute(machine, args))),
    ("modelOf", |machine, args| or_null(model_of(machine, args))),
    ("callingMethod", |machine, _| machine.origin_function().map_or(Value::STRING, Value::from)),
];

fn trait_hooks(machine: &mut Machine, args: &Args) -> Option<Vec<Name>> {
    let class = machine.class(args.get(0).class()?)?;
    let kind = args.get(1).as_str()?;
    let named = class.traits().iter().filter_map(|it| class.method(Name::from(&format!("{kind}{}", short_name(it)))));
    let mark = Name::from(&format!("Illuminate\\Database\\Eloquent\\Attributes\\{kind}"));
    let marked = class.methods().filter(|method| method.function.attributes.iter().any(|it| it.name == mark));
    Some(named.chain(marked).map(|method| method.name).collect())
}

fn class_attribute(machine: &mut Machine, args: &Args) -> Option<Value> {
    let wanted = args.get(1).as_name()?;
    std::iter::successors(machine.class(args.get(0).class()?), |class| class.parent.clone()).find_map(|class| {
        let attribute = class.decl.attributes.iter().find(|attribute| attribute.name == wanted)?;
        Some(machine.attribute_arguments(attribute, Some(class.name)).into())
    })
}

fn model_of(machine: &mut Machine, args: &Args) -> Option<Name> {
    std::iter::successors(machine.class(args.get(0).class()?), |class| class.parent.clone()).find_map(|class| {
        class.decl.doc.as_ref()?.inherits().iter().find_map(|base| {
            let Type::Named { arguments, .. } = base else { return None };
            let Type::Named { resolved, .. } = arguments.last()? else { return None };
            machine.is_subclass(*resolved, name!("Illuminate\\Database\\Eloquent\\Model")).then_some(*resolved)
        })
    })
}
