//! One file over HTTP.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use ureq::tls::TlsConfig;

use super::StoreEvent;
use crate::Error;
use crate::archive::MAX_BYTES;

/// The body may take this many times as long as an answer may.
const BODY_PATIENCE: u32 = 45;

/// Proxies are taken from `HTTPS_PROXY`, `HTTP_PROXY`, `ALL_PROXY` and `NO_PROXY`.
pub(super) fn download(
    url: &str,
    target: &Path,
    timeout: Duration,
    report: &dyn Fn(StoreEvent<'_>),
) -> Result<(), Error> {
    #[allow(deprecated, reason = "the successor needs a C build system that users may lack")]
    let crypto = Arc::new(rustls::crypto::ring::default_provider());
    let config = ureq::Agent::config_builder()
        .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(crypto).build())
        .timeout_resolve(Some(timeout))
        .timeout_connect(Some(timeout))
        .timeout_recv_response(Some(timeout))
        .timeout_recv_body(Some(timeout * BODY_PATIENCE))
        .build();
    let response = config.new_agent().get(url).call().map_err(|cause| Error::file(url, cause))?;
    let total = response.body().content_length();
    let mut body = response.into_body().into_reader();
    let mut file = std::fs::File::create(target).map_err(Error::io(target))?;
    let (mut buffer, mut done) = (vec![0; 1 << 16], 0);
    loop {
        if done.max(total.unwrap_or(0)) > MAX_BYTES {
            return Err(Error::file(url, "it is larger than the limit of 8 GiB"));
        }
        let read = body
            .read(&mut buffer)
            .map_err(|cause| Error::file(url, format!("the download broke off ({cause})")))?;
        if read == 0 {
            return file.sync_all().map_err(Error::io(target));
        }
        file.write_all(&buffer[..read]).map_err(Error::io(target))?;
        done += read as u64;
        report(StoreEvent::Downloading { url, done, total });
    }
}
