use std::sync::Arc;

use oa_php::ast::Visibility;
use oa_php::{ClassInfo, Name, Project};

use crate::project_of;

fn class(source: &str, name: &str) -> Arc<ClassInfo> {
    project_of(source).class(Name::from(name)).unwrap()
}

/// Each as `name:line:owner`.
fn methods(class: &ClassInfo) -> Vec<String> {
    class
        .methods()
        .map(|method| format!("{}:{}:{}", method.name, method.function.location.line, method.owner))
        .collect()
}

#[test]
fn own_methods_beat_traits_and_traits_beat_parents() {
    let source = "<?php
        class Base { function a() {} function b() {} function c() {} function d() {} }
        trait Mixed_In { function A() {} function b() {} abstract function c(); }
        class Child extends base { use Mixed_In; function a() {} }";
    assert_eq!(methods(&class(source, "CHILD")), ["a:4:Child", "b:3:Child", "c:2:Base", "d:2:Base"]);
}

#[test]
fn trait_rules_choose_rename_and_hide() {
    let source = "<?php
        trait One { function run() {} }
        trait Two { function run() {} function stop() {} }
        class Both { use One, Two { Two::run insteadof One; One::run as protected first; stop as private; } }";
    let both = class(source, "Both");
    assert_eq!(methods(&both), ["first:2:Both", "run:3:Both", "stop:3:Both"]);
    let visibilities: Vec<_> = both.methods().map(|method| method.visibility).collect();
    assert_eq!(visibilities, [Visibility::Protected, Visibility::Public, Visibility::Private]);
}

#[test]
fn properties_and_constants_are_inherited() {
    let source = "<?php
        interface Sized { const MAX = 1; const MIN = 0; }
        trait Inner { public $inner; } trait Outer { use Inner; }
        class Base implements Sized { public $a, $b; }
        class Child extends Base { use Outer; const MAX = 2; public $c, $a; }";
    let child = class(source, "Child");
    let properties: Vec<_> = child.properties().map(|known| format!("{}:{}", known.decl.name, known.owner)).collect();
    assert_eq!(properties, ["a:Child", "b:Base", "c:Child", "inner:Child"]);
    assert_eq!(["MAX", "MIN"].map(|name| child.constant(Name::from(name)).unwrap().1), ["Child", "Sized"]);
    assert!(child.is_a(Name::from("sized")) && child.uses_trait(Name::from("Inner")) && child.is_complete());
}

#[test]
fn a_missing_parent_is_still_an_ancestor() {
    let child = class("<?php class Base extends Absent {} class Child extends Base {}", "Child");
    assert_eq!(child.ancestors(), ["Base", "Absent"]);
    assert!(!child.is_complete());
}

#[test]
fn enums_have_their_implied_interfaces() {
    assert_eq!(class("<?php enum Suit: int {}", "Suit").ancestors(), ["BackedEnum", "UnitEnum"]);
}

#[test]
fn a_cycle_is_cut_the_same_way_from_either_end() {
    for order in [["A", "B", "T"], ["T", "B", "A"]] {
        let project = project_of("<?php class A extends B {}\nclass B extends A {}\ntrait T { use T; }");
        for name in order {
            let class = project.class(Name::from(name)).unwrap();
            assert!(class.parent.is_none() && !class.is_complete());
        }
        let messages: Vec<_> = project.problems().into_iter().map(|problem| problem.message).collect();
        let expected = [("A", "B"), ("B", "A"), ("T", "T")];
        assert_eq!(messages, expected.map(|(class, base)| format!("`{class}` inherits from itself through `{base}`")));
    }
}

#[test]
fn an_interface_adds_only_what_no_parent_has() {
    let source = "<?php
        interface Sized { function size(); function unit(); }
        class Base { function SIZE() {} }
        abstract class Child extends Base implements Sized {}";
    assert_eq!(methods(&class(source, "Child")), ["unit:2:Sized", "SIZE:3:Base"]);
}

#[test]
fn heirs_are_found_by_parent_interface_trait_and_alias() {
    let files = [
        ("bases.php", "<?php namespace Shop; interface Priced {} trait Taxed {} class Item {}"),
        ("Book.php", "<?php namespace Shop;\nclass Book extends Item implements \\Countable,\n\tPriced {}"),
        ("Pen.php", "<?php\nuse Shop\\Priced as HasPrice;\nclass Pen implements HasPrice {\n\tuse Shop\\Taxed; }"),
        ("Lookalike.php", "<?php namespace Other; class Lookalike extends Item {}"),
    ];
    let project = Project::in_memory(&files, &[]);
    let heirs = |base: &str| project.heirs(Name::from(base)).map(|class| class.name.as_str()).collect::<Vec<_>>();
    assert_eq!(heirs("Shop\\Item"), ["Shop\\Book"]);
    assert_eq!(heirs("Shop\\Priced"), ["Shop\\Book", "Pen"]);
    assert_eq!(heirs("Shop\\Taxed"), ["Pen"]);
}
