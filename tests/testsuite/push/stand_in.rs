//! A stand-in for Canvas's Content Migrations API, on loopback. Its file store has another port.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use serde_json::{Value, json};

pub const TOKEN: &str = "7~secret-token";
/// Whose token that is.
pub const USER: u64 = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Trouble {
    None,
    Throttled,
    OverQuota,
    UploadFailsOnce,
    Fails,
    LosesQuestions,
    NeverEnds,
    HidesList,
}

/// Its id is its place in the list, from 1.
pub struct Import {
    pub user: u64,
    /// The name of its file, once that has arrived.
    pub file: Option<String>,
    /// How often it was asked after while it could run.
    pub polls: usize,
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
    pub imports: Mutex<Vec<Import>>,
}

impl Canvas {
    pub fn start(trouble: Trouble) -> Arc<Canvas> {
        let listeners = [0, 1].map(|_| TcpListener::bind("127.0.0.1:0").unwrap());
        let [url, store] = [0, 1].map(|i| format!("http://{}", listeners[i].local_addr().unwrap()));
        let canvas = Arc::new(Canvas {
            url,
            store,
            trouble,
            log: Mutex::default(),
            imports: Mutex::default(),
        });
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

    /// As in Canvas, an import without its file holds up all later ones.
    fn describe(&self, imports: &[Import], id: usize) -> Value {
        let import = &imports[id - 1];
        let state = match self.trouble {
            _ if import.file.is_none() => "pre_processing",
            Trouble::NeverEnds => "queued",
            _ if import.polls == 0 => "queued",
            _ if import.polls == 1 => "running",
            Trouble::Fails => "failed",
            _ => "completed",
        };
        let is_named = self.trouble != Trouble::HidesList;
        json!({
            "id": id,
            "user_id": import.user,
            "migration_type": "qti_converter",
            "created_at": "2020-01-01T00:00:00Z",
            "workflow_state": state,
            "attachment": import.file.as_ref().filter(|_| is_named).map(|name| json!({ "display_name": name })),
            "progress_url": format!("{}/api/v1/progress/9", self.url),
        })
    }

    fn answer(&self, request: &Request) -> (u16, String, Value) {
        let (url, trouble, plain) =
            (&self.url, self.trouble, |status, reply| (status, String::new(), reply));
        let times = self.requests(&request.line).len();
        let mut imports = self.imports.lock().unwrap();
        if request.at_store {
            if trouble == Trouble::UploadFailsOnce && self.requests("POST /files").len() == 1 {
                return plain(502, json!(""));
            }
            let id = request.line.trim_start_matches("POST /files/");
            return (302, format!("Location: {url}/confirm/{id}\r\n"), json!(""));
        }
        if request.token != Some(format!("Bearer {TOKEN}")) {
            return plain(
                401,
                json!({ "errors": [{ "message": format!("Invalid access token: {:?}", request.token) }] }),
            );
        }
        let issue = |kind: &str, text: &str| json!([{ "issue_type": kind, "description": text }]);
        let line = request.line.replace("sis_course_id:MATH%2F221%2E1", "12");
        let line = line.replace("/api/v1/courses/12/content_migrations", "@");
        let id = line.split('/').find_map(|part| part.parse().ok()).unwrap_or(0);
        let ticket = |id: usize| {
            let ticket = json!({ "upload_url": format!("{}/files/{id}", self.store), "upload_params": { "key": "k/1" } });
            plain(200, json!({ "id": id, "pre_attachment": ticket }))
        };
        match &*line.replacen(&format!("/{id}"), "/ID", 1) {
            "POST @" if trouble == Trouble::Throttled && times == 1 => {
                plain(403, json!("403 Forbidden (Rate Limit Exceeded)"))
            }
            "POST @" if trouble == Trouble::Throttled && times == 2 => plain(429, json!("")),
            "POST @" if trouble == Trouble::OverQuota => plain(
                200,
                json!({ "id": 5, "pre_attachment": { "message": "file size exceeds quota" } }),
            ),
            "POST @" => {
                imports.push(Import { user: USER, file: None, polls: 0 });
                ticket(imports.len())
            }
            "PUT @/ID" => ticket(id),
            "GET @?per_page=100" if trouble == Trouble::HidesList => plain(403, json!({})),
            "GET @?per_page=100" => plain(
                200,
                (1..=imports.len()).rev().map(|id| self.describe(&imports, id)).collect(),
            ),
            "GET /confirm/ID" => {
                let upload = self.requests("POST /files").pop().unwrap().body;
                let name = upload.split("filename=\"").nth(1).unwrap().split('"').next();
                imports[id - 1].file = name.map(Into::into);
                plain(200, json!({}))
            }
            "GET @/ID" => {
                if imports[..id].iter().all(|import| import.file.is_some()) {
                    imports[id - 1].polls += 1;
                }
                plain(200, self.describe(&imports, id))
            }
            "GET /api/v1/users/self" => plain(200, json!({ "id": USER })),
            "GET /api/v1/progress/ID" => plain(200, json!({ "completion": 40 })),
            "GET @/ID/migration_issues?per_page=100" => (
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
