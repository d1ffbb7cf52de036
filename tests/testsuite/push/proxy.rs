//! `nicebank push` behind a proxy. The proxy is a stand-in that passes nothing on.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::mpsc::{Receiver, channel};

use super::stand_in::{Canvas, TOKEN, Trouble};
use super::{built, command};

/// A proxy that refuses every password. Gives its address, and the head of each request.
fn refusing_proxy() -> (String, Receiver<String>) {
    let (listener, (sender, heads)) = (TcpListener::bind("127.0.0.1:0").unwrap(), channel());
    let address = listener.local_addr().unwrap().to_string();
    std::thread::spawn(move || {
        for mut stream in listener.incoming().map(Result::unwrap) {
            let lines = BufReader::new(&stream).lines().map(Result::unwrap);
            let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
            sender.send(head.join("\n")).unwrap();
            stream.write_all(b"HTTP/1.1 407 X\r\nContent-Length: 0\r\n\r\n").unwrap();
        }
    });
    (address, heads)
}

#[test]
fn the_proxy_gets_its_password_and_never_the_token() {
    let (scratch, (address, heads)) = (built(), refusing_proxy());
    let mut push = command(&scratch, "https://canvas.invalid", "12", TOKEN);
    push.env("HTTPS_PROXY", format!("http://me:secret%40@{address}"));
    let output = push.output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(said.contains(&format!("through the proxy {address} of HTTPS_PROXY")), "{said}");
    assert!(said.contains("wants a name and a password") && !said.contains("secret"), "{said}");
    let heads: Vec<String> = heads.try_iter().collect();
    assert_eq!(heads.len(), 1);
    assert!(heads[0].starts_with("CONNECT canvas.invalid:443 ") && !heads[0].contains(TOKEN));
    // This is `me:secret@` in Base64.
    assert!(heads[0].contains("Proxy-Authorization: Basic bWU6c2VjcmV0QA=="), "{heads:?}");
}

#[test]
fn loopback_is_never_proxied() {
    let (scratch, canvas, (address, heads)) =
        (built(), Canvas::start(Trouble::None), refusing_proxy());
    let mut push = command(&scratch, &canvas.url, "12", TOKEN);
    push.envs(["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY"].map(|name| (name, &address)));
    assert!(push.output().unwrap().status.success());
    assert_eq!(heads.try_iter().count(), 0);
}
