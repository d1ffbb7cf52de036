//! Requests to Canvas. The token goes to one origin, and into no message.

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::Value;
use ureq::Agent;
use ureq::http::Request;
use ureq::tls::{RootCerts, TlsConfig};
use url::Url;

use super::proxy::{Route, is_loopback};
use crate::Error;

const TOKEN_VARIABLE: &str = "CANVAS_TOKEN";
const LONG_PAGES: &str = "?per_page=100";
const RETRIES: u32 = 6;
const FIRST_PAUSE: Duration = Duration::from_millis(500);
/// How long Canvas may take to connect, and to start its answer.
const PATIENCE: Duration = Duration::from_secs(60);

fn is_safe(url: &Url) -> bool {
    let is_encrypted = url.scheme() == "https" || url.scheme() == "http" && is_loopback(url);
    is_encrypted && url.username().is_empty() && url.password().is_none()
}

fn wants_password(error: &ureq::Error) -> bool {
    matches!(error, ureq::Error::ConnectProxyFailed(reason) if reason.contains("407"))
}

/// The site that a user named. Any page of it will do.
pub(super) fn site(text: &str) -> Result<Url, Error> {
    let text = text.trim();
    let url =
        Url::parse(&if text.contains("://") { text.into() } else { format!("https://{text}") });
    let refuse = |reason: &str| {
        Error::usage(format!("--canvas {reason}"))
            .help("give an address such as https://school.instructure.com")
    };
    let url = url.map_err(|error| refuse(&format!("is not an address: {error}")))?;
    if !is_safe(&url) {
        return Err(refuse(
            "must start with https:// and hold no password; plain HTTP is for loopback only",
        ));
    }
    url.join("/").map_err(|_| refuse("is not an address"))
}

pub(super) struct Reply {
    pub(super) status: u16,
    pub(super) json: Value,
    pub(super) location: Option<String>,
    /// The next page of a list.
    pub(super) next: Option<String>,
    is_throttled: bool,
}

pub(super) struct Client {
    pub(super) site: Url,
    token: String,
    deadline: Instant,
}

impl Client {
    pub(super) fn new(site: Url, limit: Duration) -> Result<Client, Error> {
        let token = std::env::var(TOKEN_VARIABLE).unwrap_or_default().trim().to_owned();
        if token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(Error::usage(format!("{TOKEN_VARIABLE} does not hold a token"))
                .help("make one in Canvas under Account > Settings > New Access Token"));
        }
        Ok(Client { site, token, deadline: Instant::now() + limit })
    }

    /// Text from the server, fit to print.
    pub(super) fn printable(&self, text: &str) -> String {
        text.replace(&self.token, "[token]")
            .chars()
            .map(|c| if c.is_control() { ' ' } else { c })
            .take(1_000)
            .collect()
    }

    fn time_left(&self) -> Result<Duration, Error> {
        self.deadline.checked_duration_since(Instant::now()).ok_or_else(|| {
            Error::unmet("Canvas did not finish in time")
                .help("run the same command again to go on waiting, or raise --timeout")
        })
    }

    pub(super) fn pause(&self, length: Duration) -> Result<(), Error> {
        std::thread::sleep(length.min(self.time_left()?));
        self.time_left().map(drop)
    }

    fn once(
        &self,
        method: &str,
        (url, route): (&Url, Option<&Route>),
        (media, body): (&str, &[u8]),
        signed: bool,
        limit: Duration,
    ) -> Result<Reply, ureq::Error> {
        // The system's own certificates count, since a campus may inspect its traffic.
        #[expect(deprecated, reason = "the other provider adds minutes of C to every build")]
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()));
        let config = Agent::config_builder()
            .proxy(route.map(|route| route.proxy.clone()))
            .tls_config(tls.build())
            .http_status_as_error(false)
            .max_redirects(0)
            .user_agent(concat!("nicebank/", env!("CARGO_PKG_VERSION")))
            .timeout_connect(Some(PATIENCE))
            .timeout_recv_response(Some(PATIENCE))
            .timeout_global(Some(limit));
        let mut request = Request::builder().method(method).uri(url.as_str());
        if signed && url.origin() == self.site.origin() {
            request = request.header("Authorization", format!("Bearer {}", self.token));
        }
        let agent = Agent::new_with_config(config.build());
        let mut response = match method {
            "GET" => agent.run(request.body(())?)?,
            _ => agent.run(request.header("Content-Type", media).body(body)?)?,
        };
        let header = |name: &str| {
            response.headers().get(name).and_then(|value| value.to_str().ok()).map(str::to_owned)
        };
        let (location, links) = (header("location"), header("link").unwrap_or_default());
        let next = links.split('<').find_map(|link| {
            link.split_once('>').filter(|(_, rest)| rest.contains("rel=\"next\""))
        });
        let (status, text) = (response.status().as_u16(), response.body_mut().read_to_string()?);
        Ok(Reply {
            status,
            json: serde_json::from_str(&text).unwrap_or_default(),
            location,
            next: next.map(|(url, _)| url.to_owned()),
            is_throttled: status == 429 || status == 403 && text.contains("Rate Limit Exceeded"),
        })
    }

    /// Sends a request, with the token if it is `signed` and goes to the site. A throttled one never
    /// ran, so it is tried again. After any other failure only a GET is.
    pub(super) fn send(
        &self,
        method: &str,
        address: &str,
        content: (&str, &[u8]),
        signed: bool,
    ) -> Result<Reply, Error> {
        let url = self.site.join(address).ok().filter(is_safe).ok_or_else(|| {
            Error::unmet("Canvas named an address that is not HTTPS, so nothing was sent there")
        })?;
        let (route, mut tries) = (Route::to(&url)?, 0);
        loop {
            let outcome =
                self.once(method, (&url, route.as_ref()), content, signed, self.time_left()?);
            let may_pass = match &outcome {
                Ok(reply) => {
                    reply.is_throttled && tries < RETRIES
                        || method == "GET" && reply.status >= 500 && tries < RETRIES / 2
                }
                // To repeat a wrong password could lock the account.
                Err(error) if wants_password(error) => false,
                Err(_) => method == "GET" && tries < RETRIES / 2,
            };
            if !may_pass {
                return outcome.map_err(|error| self.unanswered(&url, route.as_ref(), &error));
            }
            self.pause(FIRST_PAUSE * 2_u32.pow(tries))?;
            tries += 1;
        }
    }

    fn unanswered(&self, url: &Url, route: Option<&Route>, cause: &ureq::Error) -> Error {
        let host = url.host_str().unwrap_or_default();
        let through =
            route.map_or_else(String::new, |route| format!(" through {}", route.describe()));
        let error =
            Error::unmet(self.printable(&format!("no answer from {host}{through}: {cause}")));
        match route {
            Some(_) if wants_password(cause) => error.help(
                "the proxy wants a name and a password: set HTTPS_PROXY to http://USER:PASSWORD@HOST:PORT",
            ),
            Some(_) => error.help(format!("check the proxy, or add {host} to NO_PROXY")),
            None if is_loopback(url) => error,
            None => error.help("if your network has a proxy, set HTTPS_PROXY to http://HOST:PORT"),
        }
    }

    /// Refuses a reply that is no success.
    pub(super) fn expect(&self, reply: Reply, task: &str) -> Result<Reply, Error> {
        let help = match reply.status {
            200..=299 => return Ok(reply),
            _ if reply.is_throttled => {
                "Canvas is throttling this token; try again in a few minutes"
            }
            300..=399 => "give --canvas the address that your browser shows after you log in",
            401 | 403 => {
                "check that CANVAS_TOKEN is current, and that its owner may add content to the course"
            }
            404 => {
                "check --canvas and --course; the course id is the number after /courses/ in its address"
            }
            _ => "try again later",
        };
        let said = [&reply.json["errors"][0]["message"], &reply.json["message"]]
            .into_iter()
            .find_map(Value::as_str);
        let said = said.map_or_else(String::new, |said| format!(": {}", self.printable(said)));
        Err(Error::unmet(format!("cannot {task}: Canvas answered {}{said}", reply.status))
            .help(help))
    }

    pub(super) fn get(&self, address: &str, task: &str) -> Result<Reply, Error> {
        self.expect(self.send("GET", address, ("", &[]), true)?, task)
    }

    /// Every page of a list.
    pub(super) fn list(&self, path: &str, task: &str) -> Result<Vec<Value>, Error> {
        self.pages(self.get(&format!("{path}{LONG_PAGES}"), task)?, task)
    }

    /// The same, but empty if Canvas keeps the list from this user.
    pub(super) fn list_if_allowed(&self, path: &str, task: &str) -> Result<Vec<Value>, Error> {
        let first = self.send("GET", &format!("{path}{LONG_PAGES}"), ("", &[]), true)?;
        if matches!(first.status, 401 | 403 | 404) && !first.is_throttled {
            return Ok(Vec::new());
        }
        self.pages(self.expect(first, task)?, task)
    }

    fn pages(&self, mut page: Reply, task: &str) -> Result<Vec<Value>, Error> {
        let mut items = Vec::new();
        loop {
            let Value::Array(more) = page.json else {
                return Err(Error::unmet(format!("cannot {task}: the answer is not a list"))
                    .help("check --canvas"));
            };
            items.extend(more);
            let Some(next) = page.next else { return Ok(items) };
            page = self.get(&next, task)?;
        }
    }
}
