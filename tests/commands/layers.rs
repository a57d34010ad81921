//! Each folder of `src` imports only from those listed before it.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 11] = [
    "algebra",
    "code",
    "notation",
    "trace",
    "algorithm",
    "exercise",
    "explain",
    "check",
    "export",
    "tui",
    "cli",
];

fn assert_imports_none_of(higher: &[&str], folder: &Path) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            assert_imports_none_of(higher, &path);
        } else if path.extension().is_some_and(|extension| extension == "rs") && !path.ends_with("tests.rs") {
            let text = fs::read_to_string(&path).unwrap();
            assert!(
                higher.iter().all(|layer| !text.contains(&format!("crate::{layer}"))),
                "{} imports from above",
                path.display()
            );
        }
    }
}

#[test]
fn layers_import_only_from_below() {
    for (index, layer) in LAYERS.iter().enumerate() {
        assert_imports_none_of(&LAYERS[index + 1..], &Path::new("src").join(layer));
    }
}
