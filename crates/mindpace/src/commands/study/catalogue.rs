//! The files that come with the program.

use std::collections::BTreeMap;

use anyhow::Context;
use mindpace_study::shipped::{PARADIGMS, QUESTIONNAIRES, STUDIES, Shelf};
use serde::Deserialize;

use crate::output::{self, Output};

const SHELVES: [(&str, Shelf); 3] = [
    ("studies", STUDIES),
    ("paradigms", PARADIGMS),
    ("questionnaires", QUESTIONNAIRES),
];

pub(super) fn list(output: Output) -> anyhow::Result<()> {
    #[derive(Deserialize)]
    struct Titled {
        title: String,
    }
    let (mut titles, mut text) = (BTreeMap::<_, BTreeMap<_, _>>::new(), String::new());
    for (kind, shelf) in SHELVES {
        text += &format!("Shipped {kind}:\n");
        for (name, file) in shelf {
            let Titled { title } = toml::from_str(file)?;
            text += &format!("  {name:<21}{title}\n");
            titles.entry(kind).or_default().insert(name, title);
        }
    }
    output.print(&titles, || {
        text + "\nTry: mindpace study kirchner2016 --operator simulated"
    })
}

pub(super) fn print(name: &str) -> anyhow::Result<()> {
    let mut files = SHELVES.iter().flat_map(|(_, shelf)| *shelf);
    let found = files.find(|(known, _)| known.eq_ignore_ascii_case(name));
    let (_, text) = found.with_context(|| {
        format!("nothing named {name:?} is shipped: `mindpace study` lists what is")
    })?;
    output::write(text)
}
