//! A stand-in for Canvas's Content Migrations API, on loopback. Its file store has another port.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use serde_json::{Value, json};

pub const TOKEN: &str = "7~secret-token";

#[derive(Clone, Copy, PartialEq)]
pub enum Trouble {
    None,
    Throttled,
    OverQuota,
    UploadFailsOnce,
    Fails,
    LosesQuestions,
    NeverEnds,
}

#[derive(Clone)]
pub struct Request {
    pub at_store: bool,
    /// Such as `GET /api/v1/progress/9`.
    pub line: String,
    pub token: Option<String>,
    pub body: String,
}

pub struct Canvas {
    pub url: String,
    store: String,
    trouble: Trouble,
    log: Mutex<Vec<Request>>,
}

impl Canvas {
    pub fn start(trouble: Trouble) -> Arc<Canvas> {
        let listeners = [0, 1].map(|_| TcpListener::bind("127.0.0.1:0").unwrap());
        let [url, store] = [0, 1].map(|i| format!("http://{}", listeners[i].local_addr().unwrap()));
        let canvas = Arc::new(Canvas { url, store, trouble, log: Mutex::default() });
        for (i, listener) in listeners.into_iter().enumerate() {
            let canvas = canvas.clone();
            std::thread::spawn(move || {
                listener.incoming().for_each(|stream| canvas.serve(&stream.unwrap(), i == 1))
            });
        }
        canvas
    }

    pub fn requests(&self, start: &str) -> Vec<Request> {
        self.log
            .lock()
            .unwrap()
            .iter()
            .filter(|request| request.line.starts_with(start))
            .cloned()
            .collect()
    }

    fn serve(&self, mut stream: &TcpStream, at_store: bool) {
        let mut reader = BufReader::new(stream);
        let head: Vec<String> = reader
            .by_ref()
            .lines()
            .map(Result::unwrap)
            .take_while(|line| !line.is_empty())
            .collect();
        let header = |name: &str| {
            head.iter()
                .filter_map(|line| line.split_once(": "))
                .find(|(own, _)| own.eq_ignore_ascii_case(name))
                .map(|(_, value)| value.to_owned())
        };
        let mut body =
            vec![0; header("content-length").map_or(0, |length| length.parse().unwrap())];
        reader.read_exact(&mut body).unwrap();
        let line = head[0].trim_end_matches(" HTTP/1.1").into();
        let request = Request {
            at_store,
            line,
            token: header("authorization"),
            body: String::from_utf8_lossy(&body).into(),
        };
        self.log.lock().unwrap().push(request.clone());
        let (status, extra, reply) = self.answer(&request);
        let reply = reply.as_str().map_or_else(|| reply.to_string(), Into::into);
        let _ = write!(
            stream,
            "HTTP/1.1 {status} X\r\n{extra}Connection: close\r\nContent-Length: {}\r\n\r\n{reply}",
            reply.len()
        );
    }

    fn answer(&self, request: &Request) -> (u16, String, Value) {
        let (url, trouble, plain) =
            (&self.url, self.trouble, |status, reply| (status, String::new(), reply));
        let (times, confirmed) =
            (self.requests(&request.line).len(), !self.requests("GET /confirm").is_empty());
        if request.at_store {
            let fails = trouble == Trouble::UploadFailsOnce && times == 1;
            return if fails {
                plain(502, json!(""))
            } else {
                (302, format!("Location: {url}/confirm\r\n"), json!(""))
            };
        }
        if request.token != Some(format!("Bearer {TOKEN}")) {
            return plain(
                401,
                json!({ "errors": [{ "message": format!("Invalid access token: {:?}", request.token) }] }),
            );
        }
        let issue = |kind: &str, text: &str| json!([{ "issue_type": kind, "description": text }]);
        match &*request.line.replace("/api/v1/courses/12/content_migrations", "@") {
            "POST @" if trouble == Trouble::Throttled && times == 1 => {
                plain(403, json!("403 Forbidden (Rate Limit Exceeded)"))
            }
            "POST @" if trouble == Trouble::Throttled && times == 2 => plain(429, json!("")),
            "POST @" if trouble == Trouble::OverQuota => plain(
                200,
                json!({ "id": 5, "pre_attachment": { "message": "file size exceeds quota" } }),
            ),
            "POST @" | "PUT @/5" => {
                let ticket = json!({ "upload_url": format!("{}/files", self.store), "upload_params": { "key": "k/1" } });
                plain(200, json!({ "id": 5, "pre_attachment": ticket }))
            }
            "GET @?per_page=100" => {
                let upload = self.requests("POST /files").pop().filter(|_| confirmed);
                let name = upload.map(|upload| {
                    upload
                        .body
                        .split("filename=\"")
                        .nth(1)
                        .unwrap()
                        .split('"')
                        .next()
                        .unwrap()
                        .to_owned()
                });
                plain(
                    200,
                    name.iter()
                        .map(|name| json!({ "id": 5, "attachment": { "display_name": name } }))
                        .collect(),
                )
            }
            "GET /confirm" => plain(200, json!({})),
            "GET @/5" => {
                let state = match trouble {
                    _ if !confirmed => "pre_processing",
                    Trouble::NeverEnds => "queued",
                    _ if times == 1 => "running",
                    Trouble::Fails => "failed",
                    _ => "completed",
                };
                plain(
                    200,
                    json!({ "id": 5, "workflow_state": state, "progress_url": format!("{url}/api/v1/progress/9") }),
                )
            }
            "GET /api/v1/progress/9" => plain(200, json!({ "completion": 40 })),
            "GET @/5/migration_issues?per_page=100" => (
                200,
                format!("Link: <{url}/first>; rel=\"current\",<{url}/more>; rel=\"next\"\r\n"),
                issue("todo", "Check the dates"),
            ),
            "GET /more" if trouble == Trouble::LosesQuestions => {
                plain(200, issue("warning", "A question was dropped"))
            }
            "GET /more" => plain(200, json!([])),
            _ => plain(404, json!({})),
        }
    }
}
