//! The commands that keep running: `generate --watch` and `serve`.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::cases::run;

const PATIENCE: Duration = Duration::from_secs(300);

fn action(path: &str) -> String {
    format!("<?php\n/**\n * @OA-Method GET\n * @OA-Path {path}\n */\nfunction act() {{}}\n")
}

struct Running {
    child: Child,
    /// Of standard output and standard error.
    lines: Receiver<String>,
    folder: tempfile::TempDir,
}

impl Running {
    fn start(arguments: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("a.php"), action("/first")).unwrap();
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = Command::new(assert_cmd::cargo::cargo_bin("oa-gen"));
        command.args(arguments).current_dir(&folder).stdout(writer.try_clone().unwrap()).stderr(writer);
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(reader).lines().map_while(Result::ok).try_for_each(|it| sender.send(it))
        });
        Self { child: command.spawn().unwrap(), lines, folder }
    }

    fn line_with(&self, text: &str) -> String {
        let mut lines = std::iter::from_fn(|| self.lines.recv_timeout(PATIENCE).ok());
        lines.find(|line| line.contains(text)).unwrap_or_else(|| panic!("no line has `{text}`"))
    }

    fn save(&self, name: &str, text: &str) {
        let draft = self.folder.path().join(".draft");
        fs::write(&draft, text).unwrap();
        fs::rename(draft, self.folder.path().join(name)).unwrap();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

#[test]
fn watch_follows_edits_new_files_and_the_config_and_keeps_the_last_good_file() {
    let running = Running::start(&["generate", "--watch"]);
    let written = || fs::read_to_string(running.folder.path().join("api_docs/api.yaml")).unwrap();
    running.line_with("Watching for changes");
    running.save("a.php", &action("/second"));
    running.line_with("updated");
    let good = written();
    assert!(good.contains("/second") && !good.contains("/first"), "{good}");

    running.save("a.php", "<?php function act( {");
    running.line_with("the last good documents stay");
    assert_eq!(written(), good);
    running.save("a.php", &action("/third"));
    running.line_with("updated");

    running.save("b.php", &action("/fourth").replace("act", "other"));
    running.line_with("updated");
    assert!(written().contains("/fourth"));
    running.save("oa-gen.yaml", "except: [/third]");
    running.line_with("updated");
    assert!(!written().contains("/third"));
    assert!(run("generate --check", running.folder.path()).status.success());
}

#[test]
fn serve_answers_only_its_own_host_and_only_with_what_it_generated() {
    let running = Running::start(&["serve", "--port", "0"]);
    let announcement = running.line_with("Serving http://127.0.0.1:");
    let address = announcement.trim_start_matches("Serving http://").trim_end_matches('/');
    let ask = |request: &str, host: &str| {
        let (mut stream, mut answer) = (TcpStream::connect(address).unwrap(), String::new());
        write!(stream, "{request} HTTP/1.1\r\nHost: {host}\r\n\r\n").unwrap();
        stream.read_to_string(&mut answer).unwrap();
        (answer[9..12].parse::<u16>().unwrap(), answer.contains("/first"))
    };
    assert_eq!(ask("GET /documents/api.yaml", address), (200, true));
    assert_eq!(ask("GET /documents/api.json?x", "LOCALHOST:1"), (200, true));
    for host in ["docs.example", "localhost.example", "127.0.0.1.example:80", ""] {
        assert_eq!(ask("GET /documents/api.yaml", host), (403, false), "{host}");
    }
    for path in ["/a.php", "/documents/../a.php", "/documents/%2e%2e/a.php", "/documents/other.yaml"] {
        assert_eq!(ask(&format!("GET {path}"), address), (404, false), "{path}");
    }
    assert_eq!(ask("POST /", address).0, 405);
    assert!(!running.folder.path().join("api_docs").exists());
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(assert_cmd::cargo::cargo_bin("oa-gen"));
    let output = command.args(["completions", "bash"]).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}
