//! The public interface, ahead of its implementation.
#![allow(unused_variables)]
use crate::{Doc, Location, Name, NameScope, Tag, Type, ast};
use std::{path::Path, sync::Arc};
pub type Stubs = &'static include_dir::Dir<'static>;
#[derive(Debug)]
pub struct OpenError {
    pub path: std::path::PathBuf,
    pub line: u32,
    pub message: String,
    pub remedy: String,
}
impl std::fmt::Display for OpenError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        todo!()
    }
}
impl std::error::Error for OpenError {}
impl std::fmt::Display for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        todo!()
    }
}
#[derive(Debug, Default)]
pub struct Composer {}
impl Composer {
    pub fn read(path: &Path) -> Result<Composer, OpenError> {
        todo!()
    }
    pub fn json(&self) -> &serde_json::Value {
        todo!()
    }
    pub fn requires(&self, package: &str) -> bool {
        todo!()
    }
    pub fn major_version(&self, package: &str) -> Option<u32> {
        todo!()
    }
}
pub struct Project {}
impl Project {
    pub fn open(root: &Path, stubs: &[Stubs]) -> Result<Project, OpenError> {
        todo!()
    }
    pub fn open_with_composer(composer_json: &Path, stubs: &[Stubs]) -> Result<Project, OpenError> {
        todo!()
    }
    pub fn in_memory(files: &[(&str, &str)], stubs: &[Stubs]) -> Project {
        todo!()
    }
    pub fn add_stub_source(&mut self, name: &str, source: String) {
        todo!()
    }
    pub fn root(&self) -> &Path {
        todo!()
    }
    pub fn composer(&self) -> &Composer {
        todo!()
    }
    pub fn file(&self, path: &str) -> Option<Arc<ast::File>> {
        todo!()
    }
    pub fn read(&self, path: &str) -> Option<Arc<str>> {
        todo!()
    }
    pub fn is_file(&self, path: &str) -> bool {
        todo!()
    }
    pub fn is_dir(&self, path: &str) -> bool {
        todo!()
    }
    pub fn list(&self, dir: &str) -> Vec<String> {
        todo!()
    }
    pub fn files_under(&self, dir: &str) -> Vec<String> {
        todo!()
    }
    pub fn source_files(&self) -> &[String] {
        todo!()
    }
    pub fn autoload_files(&self) -> Vec<String> {
        todo!()
    }
    pub fn class(&self, name: Name) -> Option<Arc<ClassInfo>> {
        todo!()
    }
    pub fn function(&self, name: Name) -> Option<Arc<ast::Function>> {
        todo!()
    }
    pub fn constant(&self, name: Name) -> Option<(Arc<ast::File>, usize)> {
        todo!()
    }
    pub fn link(&self, class: &Arc<ast::Class>) -> Arc<ClassInfo> {
        todo!()
    }
    pub fn problems(&self) -> Vec<Problem> {
        todo!()
    }
}
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProblemKind {
    Syntax,
    Unreadable,
    Limit,
}
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub location: Location,
    pub kind: ProblemKind,
    pub message: String,
}
#[derive(Debug)]
pub struct ClassInfo {
    pub name: Name,
    pub decl: Arc<ast::Class>,
    pub parent: Option<Arc<ClassInfo>>,
}
impl ClassInfo {
    pub fn is_a(&self, name: Name) -> bool {
        todo!()
    }
    pub fn uses_trait(&self, name: Name) -> bool {
        todo!()
    }
    pub fn traits(&self) -> &[Name] {
        todo!()
    }
    pub fn ancestors(&self) -> &[Name] {
        todo!()
    }
    pub fn is_complete(&self) -> bool {
        todo!()
    }
    pub fn method(&self, name: Name) -> Option<&MethodInfo> {
        todo!()
    }
    pub fn methods(&self) -> impl Iterator<Item = &MethodInfo> {
        [].iter()
    }
    pub fn property(&self, name: Name) -> Option<&PropertyInfo> {
        todo!()
    }
    pub fn properties(&self) -> impl Iterator<Item = &PropertyInfo> {
        [].iter()
    }
    pub fn constant(&self, name: Name) -> Option<(&ast::Constant, Name)> {
        todo!()
    }
    pub fn constants(&self) -> impl Iterator<Item = (&ast::Constant, Name)> {
        std::iter::empty()
    }
}
#[derive(Clone, Debug)]
pub struct MethodInfo {
    pub name: Name,
    pub function: Arc<ast::Function>,
    pub owner: Name,
    pub visibility: ast::Visibility,
}
#[derive(Clone, Debug)]
pub struct PropertyInfo {
    pub decl: Arc<ast::Property>,
    pub owner: Name,
}
impl NameScope {
    pub fn resolve_class(&self, written: &str) -> Name {
        todo!()
    }
}
#[derive(Clone, Debug, PartialEq)]
pub struct TypedTag {
    pub tag: String,
    pub ty: Option<Type>,
    pub variable: Option<Name>,
    pub text: String,
    pub line: u32,
}
#[derive(Clone, Debug, PartialEq)]
pub struct MethodTag {
    pub name: Name,
    pub is_static: bool,
    pub returns: Option<Type>,
}
#[derive(Clone, Debug, PartialEq)]
pub struct Template {
    pub name: Name,
    pub bound: Option<Type>,
}
#[derive(Clone, Debug, PartialEq)]
pub enum Alias {
    Local(Type),
    Imported { class: Name, name: Name },
}
impl Doc {
    pub fn new(raw: &str, location: Location, scope: Arc<NameScope>) -> Doc {
        Doc { raw: raw.into(), location, scope }
    }
    pub fn is_docblock(&self) -> bool {
        todo!()
    }
    pub fn lines(&self) -> Vec<(u32, &str)> {
        todo!()
    }
    pub fn text(&self) -> &str {
        todo!()
    }
    pub fn tags(&self) -> &[Tag] {
        todo!()
    }
    pub fn tags_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Tag> {
        [].iter()
    }
    pub fn has_tag(&self, name: &str) -> bool {
        todo!()
    }
    pub fn typed(&self, tag: &Tag) -> TypedTag {
        todo!()
    }
    pub fn params(&self) -> &[TypedTag] {
        todo!()
    }
    pub fn param(&self, name: Name) -> Option<&TypedTag> {
        todo!()
    }
    pub fn returns(&self) -> Option<&TypedTag> {
        todo!()
    }
    pub fn vars(&self) -> &[TypedTag] {
        todo!()
    }
    pub fn throws(&self) -> &[TypedTag] {
        todo!()
    }
    pub fn properties(&self) -> &[TypedTag] {
        todo!()
    }
    pub fn methods(&self) -> &[MethodTag] {
        todo!()
    }
    pub fn mixins(&self) -> &[Type] {
        todo!()
    }
    pub fn templates(&self) -> &[Template] {
        todo!()
    }
    pub fn inherits(&self) -> &[Type] {
        todo!()
    }
    pub fn aliases(&self) -> &[(Name, Alias)] {
        todo!()
    }
}
pub fn parse_type<'a>(text: &'a str, scope: &NameScope) -> Option<(Type, &'a str)> {
    todo!()
}
pub fn decode(bytes: &[u8]) -> String {
    todo!()
}
