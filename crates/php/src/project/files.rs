//! The only door to the file system, but for Composer's own files. Each folder is listed once, and a path exists only
//! if the listings lead to it.

use std::collections::{BTreeMap, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use rustc_hash::FxHashSet;

use super::cache::Cache;
use super::links::{self, OutwardLink};
use super::paths;
use crate::problem::Problems;
use crate::{Location, Name, ProblemKind, decode, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
}

pub struct Entry {
    pub name: String,
    kind: EntryKind,
    /// Where a symbolic link leads.
    target: Option<PathBuf>,
}

enum Storage {
    /// With the real paths under which reading is allowed.
    Disk(Vec<PathBuf>),
    Memory(BTreeMap<String, String>),
}

pub struct Files {
    root: PathBuf,
    storage: Storage,
    listings: Cache<String, Arc<[Entry]>>,
    /// By folder, for the listed ones that have any.
    outward_links: Cache<String, Arc<[OutwardLink]>>,
    opened: Cache<String, ()>,
    problems: Arc<Problems>,
}

impl Files {
    /// `also_allowed` may lie outside the root.
    pub fn on_disk(root: &Path, also_allowed: &[String], problems: Arc<Problems>) -> io::Result<Self> {
        let root = root.canonicalize()?;
        fs::read_dir(&root)?;
        let outside = also_allowed.iter().filter_map(|path| root.join(path).canonicalize().ok());
        let allowed = outside.filter(|path| !path.starts_with(&root)).chain([root.clone()]).collect();
        Ok(Self {
            root,
            storage: Storage::Disk(allowed),
            listings: Cache::default(),
            outward_links: Cache::default(),
            opened: Cache::default(),
            problems,
        })
    }

    pub fn in_memory(files: &[(&str, &str)], problems: Arc<Problems>) -> Self {
        let files = files.iter().map(|(path, text)| (paths::normalize(path), decode(text.as_bytes()))).collect();
        Self {
            root: PathBuf::from("/project"),
            storage: Storage::Memory(files),
            listings: Cache::default(),
            outward_links: Cache::default(),
            opened: Cache::default(),
            problems,
        }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The spelling that the other methods take. An absolute path must lie under the root.
    pub fn normalize(&self, path: &str) -> Option<String> {
        if Path::new(path).has_root() {
            Path::new(path).strip_prefix(&self.root).ok()?.to_str().map(paths::normalize)
        } else {
            Some(paths::normalize(path))
        }
    }

    pub fn kind(&self, path: &str) -> Option<EntryKind> {
        if paths::leaves_root(path) && matches!(self.storage, Storage::Disk(_)) {
            return self.follow(&self.root.join(path)).map(|(kind, _)| kind);
        }
        let (mut kind, mut end) = (EntryKind::Folder, 0);
        for name in path.split_terminator('/') {
            if kind != EntryKind::Folder {
                return None;
            }
            let folder = path[..end].trim_end_matches('/');
            let entries = self.listing(folder);
            let Ok(position) = entries.binary_search_by(|entry| entry.name.as_str().cmp(name)) else {
                self.report_links(folder, |link| link.name == name && links::is_source(path));
                return None;
            };
            kind = entries[position].kind;
            end += name.len() + 1;
        }
        Some(kind)
    }

    /// Sorted by name.
    pub fn entries(&self, folder: &str) -> Arc<[Entry]> {
        if self.kind(folder) == Some(EntryKind::Folder) { self.listing(folder) } else { Arc::default() }
    }

    pub fn read(&self, path: &str) -> Option<String> {
        if self.kind(path)? != EntryKind::File {
            return None;
        }
        if let Storage::Memory(files) = &self.storage {
            return files.get(path).cloned();
        }
        self.opened.get_or_insert_with(path.to_owned(), || ());
        match read_within_limit(&self.root.join(path)) {
            Ok(Some(bytes)) => {
                if let Some(line) = oa_text::foreign_line(&bytes) {
                    let location = Location { file: Name::from(path), line };
                    self.problems.report(ProblemKind::Encoding, location, oa_text::FOREIGN_ENCODING.to_owned());
                }
                return Some(oa_text::decode_owned(bytes));
            }
            Ok(None) => {
                self.report(ProblemKind::Limit, path, format!("the file is larger than {} MB", limits::FILE_SIZE >> 20))
            }
            Err(error) => {
                self.report(ProblemKind::Unreadable, path, format!("the file cannot be read: {}", error.kind()))
            }
        }
        None
    }

    pub fn opened(&self) -> Vec<String> {
        match &self.storage {
            Storage::Disk(_) => self.opened.keys(),
            Storage::Memory(files) => files.keys().cloned().collect(),
        }
    }

    pub fn consulted(&self) -> Vec<PathBuf> {
        self.opened.keys().into_iter().chain(self.listings.keys()).map(|path| self.root.join(path)).collect()
    }

    /// The path under `folder` that is `rest` but for letter case. An exact match comes first.
    pub fn find_ignoring_case(&self, folder: &str, rest: &str) -> Option<String> {
        rest.split('/').filter(|name| !name.is_empty()).try_fold(folder.to_owned(), |folder, name| {
            let entries = self.entries(&folder);
            let exact = entries.binary_search_by(|entry| entry.name.as_str().cmp(name)).ok();
            let found = exact.or_else(|| entries.iter().position(|entry| entry.name.eq_ignore_ascii_case(name)))?;
            Some(paths::join(&folder, &entries[found].name))
        })
    }

    /// The paths that a pattern stands for. Each of its parts may hold one `*`.
    pub fn expand(&self, pattern: &str) -> Vec<String> {
        pattern.split_terminator('/').fold(vec![String::new()], |folders, part| {
            let Some((prefix, suffix)) = part.split_once('*') else {
                return folders.iter().map(|folder| paths::join(folder, part)).collect();
            };
            let mut found = Vec::new();
            for folder in &folders {
                let entries = self.entries(folder);
                let matching =
                    entries.iter().filter(|entry| entry.name.starts_with(prefix) && entry.name.ends_with(suffix));
                found.extend(matching.map(|entry| paths::join(folder, &entry.name)));
            }
            found
        })
    }

    /// Every file under a folder, sorted, hidden ones aside. Links are followed last, and only to what the walk has
    /// not met by its real name, so that a loop ends and no file stands twice.
    pub fn walk(&self, start: &str, enters: impl Fn(&str) -> bool) -> Vec<String> {
        let mut found = Vec::new();
        if self.kind(start) != Some(EntryKind::Folder) {
            let parent = paths::folder(start);
            self.report_links(parent, |link| link.name == paths::file_name(start) && link.may_hold_source(parent));
            return found;
        }
        let absolute = self.root.join(start);
        let real_start = if let Storage::Disk(_) = self.storage { absolute.canonicalize().ok() } else { None };
        let real_start = real_start.unwrap_or(absolute);
        let mut seen = FxHashSet::default();
        let mut queue = VecDeque::from([(start.to_owned(), EntryKind::Folder, real_start.clone())]);
        while let Some((path, kind, real)) = queue.pop_front() {
            if kind == EntryKind::File {
                let is_met = real.parent().is_some_and(|folder| seen.contains(folder));
                found.extend((!is_met).then_some(path));
                continue;
            }
            let leads_back_up = real != real_start && real_start.starts_with(&real);
            if leads_back_up || !seen.insert(real.clone()) {
                continue;
            }
            for entry in self.listing(&path).iter().filter(|entry| !entry.name.starts_with('.')) {
                let child = paths::join(&path, &entry.name);
                match (&entry.target, entry.kind) {
                    (_, EntryKind::Folder) if !enters(&child) => {}
                    (None, EntryKind::File) => found.push(child),
                    (None, EntryKind::Folder) => queue.push_front((child, entry.kind, real.join(&entry.name))),
                    (Some(target), _) => queue.push_back((child, entry.kind, target.clone())),
                }
            }
            self.report_links(&path, |link| link.may_hold_source(&path) && enters(&paths::join(&path, &link.name)));
        }
        found.sort_unstable();
        found
    }

    /// `folder` is known to be one, and allowed.
    fn listing(&self, folder: &str) -> Arc<[Entry]> {
        self.listings.get(folder).unwrap_or_else(|| {
            self.listings.get_or_insert_with(folder.to_owned(), || {
                let mut entries = match &self.storage {
                    Storage::Disk(_) => self.list_disk(folder),
                    Storage::Memory(files) => list_memory(files, folder),
                };
                entries.retain(|entry| !paths::is_environment_file(&entry.name));
                entries.sort_unstable_by(|a, b| a.name.cmp(&b.name));
                entries.dedup_by(|a, b| a.name == b.name);
                entries.into()
            })
        })
    }

    fn list_disk(&self, folder: &str) -> Vec<Entry> {
        let listed = fs::read_dir(self.root.join(folder)).inspect_err(|error| {
            self.report(ProblemKind::Unreadable, folder, format!("the folder cannot be read: {}", error.kind()));
        });
        let mut outward = Vec::new();
        let entries = listed.into_iter().flatten().flatten().filter_map(|entry| {
            let file_type = entry.file_type().ok()?;
            let (kind, target) = if file_type.is_symlink() {
                outward.extend(self.as_outward_link(&entry.path()));
                self.follow(&entry.path()).map(|(kind, target)| (kind, Some(target)))?
            } else {
                (entry_kind(file_type)?, None)
            };
            Some(Entry { name: entry.file_name().into_string().ok()?, kind, target })
        });
        let entries = entries.collect();
        if !outward.is_empty() {
            self.outward_links.or_insert(folder.to_owned(), outward.into());
        }
        entries
    }

    fn as_outward_link(&self, link: &Path) -> Option<OutwardLink> {
        let Storage::Disk(allowed) = &self.storage else { return None };
        let target = links::target_of(link).filter(|target| !allowed.iter().any(|it| target.starts_with(it)))?;
        Some(OutwardLink { name: link.file_name()?.to_str()?.to_owned(), is_folder: target.is_dir() })
    }

    /// For a folder of which all entries are wanted.
    pub fn report_links_in(&self, folder: &str) {
        self.report_links(folder, |link| link.may_hold_source(folder));
    }

    fn report_links(&self, folder: &str, is_missed: impl Fn(&OutwardLink) -> bool) {
        let Some(links) = self.outward_links.get(folder) else { return };
        for path in links.iter().filter(|link| is_missed(link)).map(|link| paths::join(folder, &link.name)) {
            let message = format!("`{path}` is a symbolic link that leads outside the project, so it is not read");
            self.report(ProblemKind::OutwardLink, &path, message);
        }
    }

    /// Where a path really leads, if reading is allowed there.
    fn follow(&self, path: &Path) -> Option<(EntryKind, PathBuf)> {
        let Storage::Disk(allowed) = &self.storage else { return None };
        let real = path.canonicalize().ok()?;
        let is_secret = real.file_name().is_some_and(|name| paths::is_environment_file(&name.to_string_lossy()));
        if is_secret || !allowed.iter().any(|folder| real.starts_with(folder)) {
            return None;
        }
        Some((entry_kind(fs::metadata(&real).ok()?.file_type())?, real))
    }

    fn report(&self, kind: ProblemKind, path: &str, message: String) {
        self.problems.report(kind, Location { file: Name::from(path), line: 0 }, message);
    }
}

/// Pipes and devices are neither, since reading them might never end.
fn entry_kind(file_type: fs::FileType) -> Option<EntryKind> {
    if file_type.is_dir() { Some(EntryKind::Folder) } else { file_type.is_file().then_some(EntryKind::File) }
}

fn list_memory(files: &BTreeMap<String, String>, folder: &str) -> Vec<Entry> {
    let prefix = paths::join(folder, "");
    let inside = files.keys().filter_map(|path| path.strip_prefix(&prefix)).filter(|rest| !paths::leaves_root(rest));
    let entries = inside.map(|rest| match rest.split_once('/') {
        Some((name, _)) => Entry { name: name.to_owned(), kind: EntryKind::Folder, target: None },
        None => Entry { name: rest.to_owned(), kind: EntryKind::File, target: None },
    });
    entries.collect()
}

fn read_within_limit(path: &Path) -> io::Result<Option<Vec<u8>>> {
    use io::Read;

    let file = fs::File::open(path)?;
    let size = file.metadata()?.len();
    if size > limits::FILE_SIZE {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(limits::FILE_SIZE).read_to_end(&mut bytes)?;
    Ok(Some(bytes))
}
