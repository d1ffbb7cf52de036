//! Which proxy a request goes through.
//!
//! ureq's own choice will not do: it sends HTTPS to `HTTP_PROXY`, lets `ALL_PROXY` win, passes over a
//! malformed value in silence, and matches no subdomain in `NO_PROXY`.

use std::net::IpAddr;

use ureq::Proxy;
use url::{Host, Url};

use crate::Error;

/// The first that is set counts, as in curl. Only HTTPS ever leaves this computer.
const VARIABLES: [&str; 4] = ["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"];
const EXCEPTIONS: [&str; 2] = ["no_proxy", "NO_PROXY"];

fn address(url: &Url) -> Option<IpAddr> {
    match url.host()? {
        Host::Domain(_) => None,
        Host::Ipv4(address) => Some(address.into()),
        Host::Ipv6(address) => Some(address.into()),
    }
}

pub(super) fn is_loopback(url: &Url) -> bool {
    url.domain() == Some("localhost") || address(url).is_some_and(|own| own.is_loopback())
}

/// The proxy of Windows's Internet settings.
struct System {
    /// `host:port`, or one for each scheme, as in `http=host:port;https=host:port`.
    servers: String,
    exceptions: String,
}

impl System {
    #[cfg(windows)]
    fn read() -> Option<System> {
        let key = winreg::RegKey::predef(winreg::enums::HKEY_CURRENT_USER)
            .open_subkey(r"Software\Microsoft\Windows\CurrentVersion\Internet Settings")
            .ok()?;
        key.get_value::<u32, _>("ProxyEnable").ok().filter(|enabled| *enabled != 0)?;
        Some(System {
            servers: key.get_value("ProxyServer").ok()?,
            exceptions: key.get_value("ProxyOverride").unwrap_or_default(),
        })
    }

    #[cfg(not(windows))]
    fn read() -> Option<System> {
        None
    }

    fn for_https(&self) -> Option<String> {
        let of = |scheme: &str| entries(&self.servers).find_map(|own| own.strip_prefix(scheme));
        let server = of("https=").or_else(|| entries(&self.servers).find(|own| !own.contains('=')));
        server.map(Into::into).or_else(|| Some(format!("socks4://{}", of("socks=")?)))
    }
}

fn entries(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ';', ' ']).filter(|entry| !entry.is_empty())
}

/// The proxy on the way to some host.
pub(super) struct Route {
    pub(super) proxy: Proxy,
    /// The setting that named it.
    source: &'static str,
}

impl Route {
    /// The one that this computer is set to, if any.
    pub(super) fn to(url: &Url) -> Result<Option<Route>, Error> {
        Route::choose(url, |name| std::env::var(name).ok(), System::read())
    }

    fn choose(
        url: &Url,
        variable: impl Fn(&str) -> Option<String>,
        system: Option<System>,
    ) -> Result<Option<Route>, Error> {
        let set = |name: &'static str| {
            Some((name, variable(name).filter(|value| !value.trim().is_empty())?))
        };
        let mut exceptions = EXCEPTIONS.into_iter().find_map(set).unwrap_or_default().1;
        let chosen = VARIABLES.into_iter().find_map(set).or_else(|| {
            let system = system?;
            exceptions.extend([",", &system.exceptions]);
            Some(("Windows's proxy setting", system.for_https()?))
        });
        let is_direct = is_loopback(url) || entries(&exceptions).any(|entry| covers(entry, url));
        let Some((source, value)) = chosen.filter(|_| !is_direct) else { return Ok(None) };
        // The value may hold a password, so it is not quoted.
        let proxy = Proxy::new(value.trim()).ok().filter(is_whole).ok_or_else(|| {
            Error::usage(format!("{source} is not the address of a proxy")).help(
                "write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with %40 for an @ and %2F for a / in the password",
            )
        })?;
        Ok(Some(Route { proxy, source }))
    }

    /// Without its credentials.
    pub(super) fn describe(&self) -> String {
        format!("the proxy {}:{} of {}", self.proxy.host(), self.proxy.port(), self.source)
    }
}

/// A stray sign in a password would make the user's name the host, and a bad port the default one.
fn is_whole(proxy: &Proxy) -> bool {
    Url::parse(&proxy.uri().to_string())
        .is_ok_and(|url| ["", "/"].contains(&url.path()) && url.query().is_none())
}

/// Whether one entry of a list of exceptions names the host of `url`.
fn covers(entry: &str, url: &Url) -> bool {
    let entry = entry.to_lowercase();
    let entry = entry.strip_prefix("https://").unwrap_or(&entry);
    let host = url.host_str().unwrap_or_default().trim_end_matches('.');
    if entry == "<local>" {
        return url.domain().is_some() && !host.contains('.');
    }
    if let Some(address) = address(url) {
        let network = entry.parse().or_else(|_| entry.parse::<IpAddr>().map(ipnet::IpNet::from));
        if let Ok(network) = network {
            return network.contains(&address);
        }
    }
    let port = format!(":{}", url.port_or_known_default().unwrap_or_default());
    let name = entry.strip_suffix(&port).unwrap_or(entry).trim_matches('.');
    fits(name, host) || url.domain().is_some() && host.ends_with(&format!(".{name}"))
}

/// Whether `text` is `pattern`, in which a `*` stands for anything.
fn fits(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    between
        .and_then(|text| {
            middle.split('*').try_fold(text, |text, part| Some(text.split_once(part)?.1))
        })
        .is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    const CANVAS: &str = "https://canvas.school.test";

    /// The proxy for `url`, where `settings` are variables such as `A=1|B=2`. Nothing is sent.
    fn chosen(url: &str, settings: &str, system: Option<(&str, &str)>) -> String {
        let variable = |name: &str| {
            settings
                .split('|')
                .find_map(|own| Some(own.strip_prefix(name)?.strip_prefix('=')?.into()))
        };
        let system =
            system.map(|(own, other)| System { servers: own.into(), exceptions: other.into() });
        match Route::choose(&Url::parse(url).unwrap(), variable, system) {
            Ok(Some(Route { proxy, .. })) => {
                format!("{} {}:{}", proxy.protocol(), proxy.host(), proxy.port())
            }
            Ok(None) => "direct".into(),
            Err(error) => error.to_string(),
        }
    }

    #[test]
    fn the_variable_for_https_wins() {
        for (settings, proxy) in [
            ("HTTP_PROXY=a:1|http_proxy=a:1", "direct"),
            ("ALL_PROXY=a:1|HTTPS_PROXY=b:2", "HTTP b:2"),
            ("HTTPS_PROXY=a:1|https_proxy=http://b:2/", "HTTP b:2"),
            ("https_proxy=|ALL_PROXY=socks5h://c", "SOCKS5h c:1080"),
        ] {
            assert_eq!(chosen(CANVAS, settings, None), proxy, "{settings}");
        }
        for value in ["ftp://a:1", "http://me:secret/x@a:1", "a:port", "a:99999", "two words"] {
            let said = chosen(CANVAS, &format!("HTTPS_PROXY={value}"), None);
            assert!(said.contains("HTTPS_PROXY is not") && !said.contains("secret"), "{said}");
        }
    }

    #[test]
    fn exceptions_and_loopback_go_direct() {
        for (url, list, is_direct) in [
            (CANVAS, "*", true),
            (CANVAS, "other.test, School.test", true),
            (CANVAS, ".school.test", true),
            (CANVAS, "*.school.test", true),
            (CANVAS, "canvas.school.test:443", true),
            (CANVAS, "canvas.school.test:8443,hool.test,canvas,.", false),
            ("https://192.0.2.7", "192.0.2.0/24", true),
            ("https://192.0.2.7", "192.0.2.128/25,2.7", false),
            ("https://[2001:db8::1]", "2001:db8::1", true),
            ("https://localhost", "", true),
            ("http://[::1]:8", "", true),
        ] {
            let proxy = chosen(url, &format!("HTTPS_PROXY=a:1|NO_PROXY={list}"), None);
            assert_eq!(proxy == "direct", is_direct, "{url} with {list}");
        }
    }

    #[test]
    fn the_setting_of_windows_counts_where_no_variable_is_set() {
        for (url, settings, system, proxy) in [
            (CANVAS, "", ("a:1", "<local>"), "HTTP a:1"),
            (CANVAS, "", ("http=a:1;https=b:2", ""), "HTTP b:2"),
            (CANVAS, "", ("http=a:1;socks=c:3", ""), "SOCKS4 c:3"),
            (CANVAS, "", ("http=a:1", ""), "direct"),
            (CANVAS, "", ("a:1", "192.0.*;*.school.*"), "direct"),
            ("https://canvas", "", ("a:1", "<local>"), "direct"),
            (CANVAS, "NO_PROXY=school.test", ("a:1", ""), "direct"),
            (CANVAS, "HTTPS_PROXY=b:2", ("a:1", "*"), "HTTP b:2"),
        ] {
            assert_eq!(chosen(url, settings, Some(system)), proxy, "{system:?}");
        }
    }
}
