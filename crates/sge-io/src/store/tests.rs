//! Fetching, against servers on loopback.

use std::io::{BufRead, BufReader, Cursor, Write};
use std::net::TcpListener;

use super::*;

fn archive(folder: &str, edges: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("A", edges), ("graph_indicator", "1\n1\n2\n"), ("graph_labels", "a\nb\n")]
    {
        zip.start_file(
            format!("{folder}/TOY_{name}.txt"),
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Answers one request for `path`, announcing `missing` more bytes than it sends.
fn serve(path: &'static str, body: Vec<u8>, missing: usize) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        let request: Vec<String> = BufReader::new(&stream)
            .lines()
            .map(Result::unwrap)
            .take_while(|line| !line.is_empty())
            .collect();
        let status = if request[0].starts_with(&format!("GET {path} ")) {
            "200 OK"
        } else {
            "404 Not Found"
        };
        write!(stream, "HTTP/1.1 {status}\r\nContent-Length: {}\r\n\r\n", body.len() + missing)
            .unwrap();
        let _ = stream.write_all(&body);
    });
    url
}

fn toy(url: &str) -> Entry {
    let yaml = "{name: TOY, about: '', credit: '', files: [tu/TOY.zip], counts: {graphs: 2, classes: 2, nodes: 3, edges: 1}";
    serde_yaml::from_str(&format!("{yaml}, url: '{url}'}}")).unwrap()
}

fn store(cache: &tempfile::TempDir) -> Store {
    Store {
        cache: cache.path().into(),
        mirror: None,
        offline: false,
        python: "python3".into(),
        timeout: Duration::from_secs(5),
    }
}

fn load(store: &Store, entry: &Entry) -> Result<usize, String> {
    let loaded = store.load(entry, &Fields::default(), &|_| {});
    loaded.map(|loaded| loaded.dataset().graphs().len()).map_err(|error| error.to_string())
}

#[test]
fn a_download_is_cached_and_a_damaged_cache_is_replaced() {
    let cache = tempfile::tempdir().unwrap();
    let entry = toy(&serve("/TOY.zip", archive("TOY", "1, 2\n"), 0));
    assert_eq!(load(&store(&cache), &entry), Ok(2));
    assert_eq!(load(&Store { offline: true, ..store(&cache) }, &entry), Ok(2));
    fs::write(cache.path().join("tu/TOY.zip"), "<html>").unwrap();
    assert_eq!(load(&store(&cache), &toy(&serve("/TOY.zip", archive("TOY", "1, 2\n"), 0))), Ok(2));
}

#[test]
fn the_mirror_comes_before_the_publisher() {
    let cache = tempfile::tempdir().unwrap();
    let mirror = Some(serve("/tu/TOY.zip", archive("TOY", "1, 2\n"), 0));
    assert_eq!(
        load(&Store { mirror, ..store(&cache) }, &toy(&serve("/nothing", Vec::new(), 0))),
        Ok(2)
    );
}

#[test]
fn a_failed_download_leaves_nothing_and_says_what_to_do() {
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    for (url, cause) in [
        (serve("/TOY.zip", archive("TOY", "1, 2\n"), 100), "broke off"),
        (serve("/TOY.zip", archive("TOY", ""), 0), "edges: 0"),
        (serve("/other", Vec::new(), 0), "404"),
        (format!("http://{}", silent.local_addr().unwrap()), "timeout"),
    ] {
        let cache = tempfile::tempdir().unwrap();
        let timeout = Duration::from_millis(if cause == "timeout" { 100 } else { 5000 });
        let message = load(&Store { timeout, ..store(&cache) }, &toy(&url)).unwrap_err();
        assert!(
            message.contains(cause)
                && message.ends_with(&cache.path().join("tu/TOY.zip").display().to_string()),
            "{message}"
        );
        assert_eq!(fs::read_dir(cache.path()).unwrap().count(), 0);
    }
}

#[test]
fn a_mistyped_name_gets_the_nearest() {
    let cache = tempfile::tempdir().unwrap();
    let message = load(&Store { offline: true, ..store(&cache) }, &Entry::named("PTC-MR").unwrap())
        .unwrap_err();
    assert!(message.contains("did you mean `PTC_MR`"), "{message}");
}

#[test]
fn a_newer_cache_is_refused() {
    let cache = tempfile::tempdir().unwrap();
    fs::write(cache.path().join("layout-version"), "2").unwrap();
    assert!(
        load(&Store { offline: true, ..store(&cache) }, &toy(""))
            .unwrap_err()
            .contains("newer sge")
    );
}

#[cfg(unix)]
#[test]
fn the_wheel_is_the_last_source() {
    use std::os::unix::fs::PermissionsExt;
    let (cache, tools) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (python, wheel) = (tools.path().join("python"), tools.path().join("toy.whl"));
    fs::write(&wheel, archive("toy/data", "1, 2\n")).unwrap();
    fs::write(
        &python,
        format!(
            "#!/bin/sh\ncase \"$*\" in *--only-binary*toy==1*) cp '{}' . ;; esac\n",
            wheel.display()
        ),
    )
    .unwrap();
    fs::set_permissions(&python, fs::Permissions::from_mode(0o755)).unwrap();
    let mut entry = toy(&serve("/other", Vec::new(), 0));
    entry.wheel = Some(catalogue::Wheel { package: "toy==1".into(), folder: "toy/data".into() });
    assert_eq!(load(&Store { python, ..store(&cache) }, &entry), Ok(2));
}
