//! After any edit, a session gives what a first run gives.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use oa_generator::{Analysis, Config, Session, Survey, facts, generate};

struct Watched {
    folder: tempfile::TempDir,
    session: Session,
    saves: u64,
}

impl Watched {
    fn new(files: impl IntoIterator<Item = (String, String)>) -> Self {
        let mut watched = Self { folder: tempfile::tempdir().unwrap(), session: Session::new(Vec::new()), saves: 0 };
        files.into_iter().for_each(|(path, text)| watched.save(&path, &text));
        // A folder that changed just before it was read would cause a run of its own.
        below(watched.folder.path()).iter().for_each(|path| date(path, 0));
        watched.session.analyse(watched.config()).unwrap();
        watched
    }

    fn config(&self) -> Config {
        Config::load(Some(self.folder.path()), None, None).unwrap()
    }

    fn save(&mut self, path: &str, text: &str) {
        let path = self.folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        self.saves += 1;
        date(&path, self.saves);
    }

    /// Gives whether the edit needed no new start, and the result.
    fn edit(&mut self, path: &str, old: &str, new: &str) -> (bool, String) {
        let text = fs::read_to_string(self.folder.path().join(path)).unwrap();
        assert!(text.contains(old), "{path} lacks {old}");
        self.session.watch();
        self.save(path, &text.replacen(old, new, 1));
        self.session.wait();
        self.session.analyse(self.config()).unwrap();
        let result = everything(self.session.analysis().unwrap());
        assert_eq!(result, everything(&Analysis::run(Survey::run(self.config()).unwrap())), "{path}: {new}");
        (self.session.is_revised(), result)
    }
}

fn date(path: &Path, seconds: u64) {
    File::open(path).unwrap().set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds)).unwrap();
}

/// With the path itself.
fn below(path: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(path).into_iter().flatten().map(|entry| entry.unwrap().path());
    entries.flat_map(|entry| below(&entry)).chain([path.to_owned()]).collect()
}

/// The document, the diagnostics, and the line that each fact comes from.
fn everything(analysis: &Analysis) -> String {
    let generation = generate(analysis, &analysis.survey.config.specifications).unwrap();
    let origins: Vec<_> = analysis.endpoints().flat_map(facts).map(|fact| fact.origin).collect();
    format!("{}{:?}\n{origins:?}", generation.files[0].text, generation.diagnostics)
}

const BOATS: &str = "app/Boats.php";
const PROJECT: [(&str, &str); 9] = [
    ("composer.json", r#"{"require": {"laravel/framework": "^12"}, "autoload": {"psr-4": {"App\\": "app/"}}}"#),
    (
        "bootstrap/app.php",
        "<?php return Illuminate\\Foundation\\Application::configure(dirname(__DIR__))
            ->withRouting(api: __DIR__ . '/../routes/api.php')->create();",
    ),
    (
        "routes/api.php",
        "<?php use Illuminate\\Support\\Facades\\Route;
        Route::get('boats', [App\\Boats::class, 'index']);
        Route::get('boats/sunk', [App\\Boats::class, 'sunk']);
        Route::get(App\\Paths::TUGS, [App\\Tugs::class, 'index']);
        Route::get('tugs/size', [App\\Tugs::class, 'size']);",
    ),
    (
        BOATS,
        "<?php namespace App;
        class Boats extends \\Illuminate\\Routing\\Controller {
            use Sizes;
            public function __construct() { /* middleware */ }
            /** List them. */
            public function index() { return ['name' => 'x', Keys::CREW => 1, 'boat' => new Boat(['keel' => 1])]; }
        }",
    ),
    ("app/Tugs.php", "<?php namespace App; class Tugs extends Boats {}"),
    ("app/Sizes.php", "<?php namespace App; trait Sizes { public function size() { return ['metres' => 1]; } }"),
    ("app/Keys.php", "<?php namespace App; class Keys { const CREW = Words::CREW; } class Unused {}"),
    ("app/Words.php", "<?php namespace App; class Words { const CREW = 'crew'; }"),
    ("app/Paths.php", "<?php namespace App; class Paths { const TUGS = 'tugs'; }"),
];
const MODEL: &str = "<?php namespace App; class Boat extends \\Illuminate\\Database\\Eloquent\\Model {
    protected $guarded = []; protected $hidden = []; }";

#[test]
fn an_edit_reaches_each_operation_that_depends_on_it() {
    let files = PROJECT.into_iter().chain([("app/Boat.php", MODEL)]);
    let mut watched = Watched::new(files.map(|(path, text)| (path.to_owned(), text.to_owned())));
    // The file, the text and its replacement, whether it needs no new start, and a word with how often it then stands.
    let edits = [
        (BOATS, "'name' =>", "'title' =>", true, "title:\n", 2),
        (BOATS, "List them.", "Count them.\n\n", true, "Count them", 2),
        (BOATS, "use Sizes;", "use Sizes; public function sunk() { return ['depth' => 1]; }", true, "depth:", 1),
        ("app/Sizes.php", "metres", "fathoms", true, "fathoms:", 1),
        ("app/Words.php", "'crew'", "'hands'", true, "hands:", 2),
        (BOATS, "['depth' => 1]", "['depth' => ]", true, "SyntaxError", 1),
        (BOATS, "['depth' => ]", "['depth' => 2]", true, "SyntaxError", 0),
        (BOATS, "/* middleware */", "$this->middleware('auth');", false, "'401':", 4),
        ("app/Paths.php", "'tugs'", "'pilots'", false, "/api/pilots:", 1),
        ("app/Boat.php", "$hidden = []", "$hidden = ['keel']", false, "keel:", 0),
        ("app/Tugs.php", " extends Boats", "", false, "fathoms:", 0),
    ];
    for (path, old, new, is_quick, word, times) in edits {
        let (is_revised, result) = watched.edit(path, old, new);
        assert_eq!((is_revised, result.matches(word).count()), (is_quick, times), "{path}: {new}\n{result}");
    }
}

#[test]
fn moving_the_lines_of_any_class_of_an_example_leaves_nothing_stale() {
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples");
    let mut revised = 0;
    for example in fs::read_dir(examples).unwrap().map(|entry| entry.unwrap().path()) {
        let read = |file: PathBuf| {
            Some((file.strip_prefix(&example).ok()?.to_str()?.to_owned(), fs::read_to_string(&file).ok()?))
        };
        let mut watched = Watched::new(below(&example).into_iter().filter_map(read));
        let project = watched.session.analysis().unwrap().survey.project.clone();
        let consulted = project.consulted();
        for path in project.source_files().iter().filter(|path| consulted.contains(&project.root().join(path))) {
            revised += usize::from(watched.edit(path, "<?php", "<?php\n").0);
        }
    }
    assert!(revised > 10, "{revised}");
}
