//! Reads every PHP file of a folder, and prints what could not be read and what each stage cost.
//!
//! `cargo run --release -p oa-php --example survey FOLDER`

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use oa_php::{Doc, Location, Name, Project, ast};

fn timed<T>(stage: &str, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    eprintln!("{stage:<24}{:>9.1} ms", start.elapsed().div_duration_f64(Duration::from_millis(1)));
    result
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = std::env::args().nth(1).ok_or("usage: survey FOLDER")?;
    let project = Project::open(Path::new(&folder), &[])?;
    timed("a missing function", || project.function(Name::from("App\\no_such_function")));
    timed("a missing class", || project.class(Name::from("Other\\NoSuchClass")));

    let project = Project::open(Path::new(&folder), &[])?;
    let mut paths = project.files_under("");
    paths.retain(|path| path.ends_with(".php") && !path.ends_with(".blade.php"));
    let texts: Vec<_> = timed("reading", || paths.iter().filter_map(|path| project.read(path)).collect());
    eprintln!("{} files, {} kB", texts.len(), texts.iter().map(|text| text.len()).sum::<usize>() / 1000);

    let mut parser = tree_sitter::Parser::new();
    parser.set_language(&tree_sitter_php::LANGUAGE_PHP.into())?;
    timed("plain tree-sitter", || texts.iter().filter_map(|text| parser.parse(&**text, None)).count());
    let files: Vec<_> = timed("declarations", || paths.iter().filter_map(|path| project.file(path)).collect());
    let classes = || files.iter().flat_map(|file| &file.classes);
    timed("bodies", || {
        let methods = classes().flat_map(|class| &class.methods);
        let functions = methods.chain(files.iter().flat_map(|file| &file.functions));
        functions.filter_map(|function| function.body.as_ref()).map(|body| body.statements().len()).sum::<usize>()
    });
    timed("linking", || classes().for_each(|class| drop(project.link(class))));

    for (file, text) in files.iter().zip(&texts) {
        print_opaque_lines(file, text);
        print_unread_tags(file.path, text);
    }
    for problem in project.problems() {
        println!("problem {}: {}", problem.location, problem.message);
    }
    Ok(())
}

fn print_opaque_lines(file: &ast::File, text: &str) {
    for after in format!("{file:?}").split("kind: Opaque, line: ").skip(1) {
        let line: usize = after.split(' ').next().and_then(|digits| digits.parse().ok()).unwrap_or(1);
        println!("opaque {}:{line}: {}", file.path, text.lines().nth(line - 1).unwrap_or("").trim());
    }
}

fn print_unread_tags(file: Name, text: &str) {
    for comment in text.split("/**").skip(1).filter_map(|after| after.split_once("*/")) {
        let doc = Doc::new(&format!("/**{}*/", comment.0), Location { file, line: 1 }, Arc::default());
        let typed = [doc.params(), doc.vars(), doc.throws(), doc.properties()].into_iter().flatten();
        for tag in typed.chain(doc.returns()).filter(|tag| tag.ty.is_none() && !tag.text.is_empty()) {
            let written = doc.tags().iter().find(|written| written.line == tag.line);
            println!("untyped {file}: @{} {:?}", tag.tag, written.map_or("", |written| &written.body));
        }
        for tag in doc.tags_named("method") {
            if !doc.methods().iter().any(|method| tag.body.contains(method.name.as_str())) {
                println!("untyped {file}: @method {:?}", tag.body);
            }
        }
    }
}
