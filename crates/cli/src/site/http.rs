//! As much HTTP as a browser on the same machine needs: one GET to a connection.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::thread;
use std::time::Duration;

use percent_encoding::percent_decode_str;

/// Applications on other ports of localhost share their cookies, which makes heads long.
const MAX_HEAD: usize = 256 << 10;
const MAX_HEADERS: usize = 128;
const PATIENCE: Duration = Duration::from_secs(10);

pub struct Response {
    pub status: &'static str,
    pub media_type: &'static str,
    pub body: String,
}

impl Response {
    pub fn refusal(status: &'static str, reason: &str) -> Self {
        Self { status, media_type: "text/plain", body: format!("{reason}\n") }
    }
}

/// Never ends. `answer` gets a request's path, decoded and without its query.
pub fn serve(listener: &TcpListener, answer: impl Fn(&str) -> Response + Sync) {
    thread::scope(|scope| {
        for stream in listener.incoming() {
            let answer = &answer;
            // A browser opens connections that it never uses, so each waits on a thread of its own.
            if stream.and_then(|it| thread::Builder::new().spawn_scoped(scope, move || converse(it, answer))).is_err() {
                thread::sleep(Duration::from_millis(50));
            }
        }
    });
}

fn converse(mut stream: TcpStream, answer: impl Fn(&str) -> Response) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let (mut head, mut chunk) = (Vec::new(), [0; 8192]);
    let (response, has_body) = loop {
        match stream.read(&mut chunk)? {
            0 => return Ok(()),
            length => head.extend(&chunk[..length]),
        }
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        let mut request = httparse::Request::new(&mut headers);
        match request.parse(&head) {
            Ok(httparse::Status::Complete(_)) => break (respond(&request, answer), request.method != Some("HEAD")),
            Ok(httparse::Status::Partial) if head.len() <= MAX_HEAD => {}
            _ => break (Response::refusal("400 Bad Request", "The request cannot be read."), true),
        }
    };
    let Response { status, media_type, body } = response;
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {media_type}; charset=utf-8\r\nContent-Length: {}\r\nAllow: GET, HEAD\r\n\
         Cache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\nX-Frame-Options: SAMEORIGIN\r\n\
         Cross-Origin-Resource-Policy: same-origin\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.write_all((head + if has_body { &body } else { "" }).as_bytes())?;
    // Closing with a request's body unread would reset the connection before the answer arrives.
    stream.shutdown(Shutdown::Write)?;
    io::copy(&mut stream.take(MAX_HEAD as u64), &mut io::sink()).map(drop)
}

fn respond(request: &httparse::Request, answer: impl Fn(&str) -> Response) -> Response {
    let hosts: Vec<_> = request.headers.iter().filter(|header| header.name.eq_ignore_ascii_case("host")).collect();
    if !matches!(hosts[..], [host] if is_loopback(&String::from_utf8_lossy(host.value))) {
        return Response::refusal("403 Forbidden", "oa-gen answers only to localhost, 127.0.0.1 and [::1].");
    }
    if !matches!(request.method, Some("GET" | "HEAD")) {
        return Response::refusal("405 Method Not Allowed", "This is the documentation. `--server URL` names the API.");
    }
    let path = request.path.and_then(|target| target.split('?').next()).unwrap_or_default();
    answer(&percent_decode_str(path).decode_utf8_lossy())
}

/// A foreign site can point its own name at 127.0.0.1, and only the Host header shows that. The port may be any,
/// since a tunnel changes it.
fn is_loopback(host: &str) -> bool {
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    ["localhost", "127.0.0.1", "[::1]"].iter().any(|known| known.eq_ignore_ascii_case(name))
}
