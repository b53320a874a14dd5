//! `include` and `require`.

use std::sync::Arc;

use oa_php::ast::File;
use oa_php::{Location, Name};

use crate::frame::Frame;
use crate::state::Locals;
use crate::{Machine, Value, limits, name};

impl Machine<'_> {
    /// Evaluates a file, named as the [`Project`](oa_php::Project) takes it, in the scope of the current code.
    pub fn run_file(&mut self, path: &str) -> Option<Value> {
        let file = self.project().file(path)?;
        Some(self.run_top_level(&file))
    }

    /// Evaluates a file as the main script, with only these variables in scope.
    pub fn run_file_with(&mut self, path: &str, variables: Vec<(Name, Value)>) -> Option<Value> {
        let outer = std::mem::take(&mut self.state.locals);
        variables.into_iter().for_each(|(name, value)| self.set_variable(name, value));
        let main = Frame { location: self.origin(), ..Frame::default() };
        let stack = std::mem::replace(&mut self.frame, Box::new(main));
        let result = self.run_file(path);
        self.frame = stack;
        self.state.locals = if self.is_live() { outer } else { Locals::default() };
        result
    }

    pub(super) fn include(&mut self, path: &Value, once: bool) -> Value {
        let Some(file) = path.as_str().and_then(|path| self.find_included(path)) else {
            self.emit(name!("missing-include"), vec![path.clone()]);
            return self.unknown_from(path, "the included file `{}` was not found", path.as_name().unwrap_or_default());
        };
        if once && self.declared.files.contains_key(&file.path) {
            return true.into();
        }
        self.run_top_level(&file)
    }

    fn find_included(&self, path: &str) -> Option<Arc<File>> {
        let relative = Self::project_path(path)?;
        let folder = self.frame.location.file.rsplit_once('/').map(|(folder, _)| folder);
        let beside = folder.filter(|_| !path.starts_with('/')).map(|folder| format!("{folder}/{relative}"));
        let path = beside.filter(|beside| self.project().is_file(beside)).unwrap_or_else(|| relative.to_owned());
        // Classes are found by name, so Composer's autoloader has nothing to add.
        let file = self.project().is_file(&path).then(|| self.project().file(&path)).flatten();
        file.filter(|file| !is_autoloader(file) && !self.is_replaced_by_stub(file))
    }

    /// A front controller may require a file of its framework by path.
    fn is_replaced_by_stub(&self, file: &File) -> bool {
        let is_stub = |name: Name| self.project().class(name).is_some_and(|class| class.decl.location.is_stub());
        file.path.contains("vendor/") && file.classes.iter().any(|class| is_stub(class.name))
    }

    fn run_top_level(&mut self, file: &Arc<File>) -> Value {
        if self.frame.depth >= limits::CALL_DEPTH {
            return self.reach_limit("nested calls");
        }
        self.declare_symbols(file);
        let location = Location { file: file.path, line: 1 };
        let frame =
            Frame { scope: self.frame.scope.clone(), location, is_stub: location.is_stub(), ..Frame::default() };
        let result = self.guarded((0, file.path), |machine| {
            machine.push_frame(Box::new(frame));
            machine.run(&file.statements);
            machine.leave(1.into(), None);
            let frame = machine.pop_frame();
            machine.state = frame.returned_state;
            machine.publish_globals();
            frame.returned
        });
        result.unwrap_or_else(|| self.reach_limit("includes, in a file that includes itself"))
    }

    fn declare_symbols(&mut self, file: &Arc<File>) {
        if Arc::make_mut(&mut self.declared).files.insert(file.path, file.clone()).is_some() {
            return;
        }
        for class in &file.classes {
            self.declare_class(class.name, self.project().link(class));
        }
        for function in &file.functions {
            self.functions.clear();
            Arc::make_mut(&mut self.declared).functions.entry(function.name.folded()).or_insert(function.clone());
        }
    }

    /// Lets `global` see the variables of top-level code.
    pub(crate) fn publish_globals(&mut self) {
        if self.frames().all(|frame| frame.function.is_none()) && !self.state.locals.all().is_empty() {
            let globals = &mut Arc::make_mut(&mut self.declared).globals;
            globals.retain(|global| self.state.locals.get(global.name).is_none());
            globals.extend_from_slice(self.state.locals.all());
        }
    }
}

fn is_autoloader(file: &File) -> bool {
    file.path.ends_with("vendor/autoload.php")
}
