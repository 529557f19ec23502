//! The operator's console, as an embedded bundle.
//!
//! The source is TypeScript, in `web/`. Its bundle in `dist/` is committed, so that building
//! mindpace needs no Node; `npm run build` makes it again.

/// A file of the console, ready to be served.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Asset {
    /// The value for the `Content-Type` header.
    pub media_type: &'static str,
    /// The file's content.
    pub bytes: &'static [u8],
}

macro_rules! bundled {
    ($file:literal, $media_type:literal) => {
        Some(Asset {
            media_type: $media_type,
            bytes: include_bytes!(concat!("../dist/", $file)),
        })
    };
}

/// The file at the path of a URL, such as `/` or `/console.js`, if the console has one.
///
/// Every view is the same page, which reads its own path.
pub fn asset(path: &str) -> Option<Asset> {
    match path {
        "/" | "/scene" | "/tasks" | "/rover" | "/jobs" | "/team" | "/experimenter" => {
            bundled!("index.html", "text/html; charset=utf-8")
        }
        "/console.js" => bundled!("console.js", "text/javascript; charset=utf-8"),
        "/console.css" => bundled!("console.css", "text/css; charset=utf-8"),
        "/icon.svg" => bundled!("icon.svg", "image/svg+xml"),
        "/notices.txt" => bundled!("notices.txt", "text/plain; charset=utf-8"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_that_the_page_names_is_embedded() {
        let page = std::str::from_utf8(asset("/").unwrap().bytes).unwrap();
        let links: Vec<&str> = ["href=\"", "src=\""]
            .iter()
            .flat_map(|attribute| page.split(attribute).skip(1))
            .map(|rest| rest.split('"').next().unwrap())
            .collect();
        assert_eq!(links.len(), 3);
        for link in links {
            assert!(asset(link).is_some(), "{link}");
        }
    }

    #[test]
    fn other_paths_give_nothing() {
        for path in ["", "/../Cargo.toml", "/dist/console.js", "/scene/"] {
            assert_eq!(asset(path), None, "{path}");
        }
    }
}
