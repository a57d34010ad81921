//! Finding exercise files, and writing files so that a failure leaves nothing half-written.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{Document, Error, Key, Keyword, Section, Source, fields};

/// Whether a TOML file is meant as an exercise, even one with mistakes, and is not some program's settings.
fn is_exercise(document: &Document) -> bool {
    let keys = || {
        document.section(Section::Top).filter_map(|entry| Some((Key::from_keyword(&entry.key).ok()?, entry)))
    };
    let has_field = keys().any(|(key, entry)| key == Key::Field && fields::size(&entry.value).is_ok());
    has_field
        || keys()
            .filter(|(key, _)| {
                !matches!(key, Key::Title | Key::Description | Key::Format | Key::Hint | Key::Seed)
            })
            .count()
            > 1
}

/// The exercise files in a folder, by name.
pub fn in_folder(folder: &Path) -> Result<Vec<(PathBuf, Document)>, Error> {
    let listing = fs::read_dir(folder).map_err(|error| {
        Error::new(format!("cannot list {}: {error}", folder.display()), "check the path")
    })?;
    let is_toml = |path: &PathBuf| {
        path.is_file() && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    };
    let mut paths: Vec<PathBuf> = listing.flatten().map(|entry| entry.path()).filter(is_toml).collect();
    paths.sort();
    let read = |path: PathBuf| {
        let path = path.strip_prefix(".").map_or(path.clone(), Path::to_owned);
        Some((Document::parse(Source::open(&path).ok()?), path))
            .filter(|(document, _)| is_exercise(document))
            .map(|(document, path)| (path, document))
    };
    Ok(paths.into_iter().filter_map(read).collect())
}

fn unwritable(path: &Path, error: &io::Error) -> Error {
    // The temporary file's own name would only confuse.
    let cause = error.to_string();
    let cause = cause.split(" at path ").next().unwrap_or_default();
    Error::new(
        format!("cannot write {}: {cause}", path.display()),
        "check that the folder exists, that you may write there and that the disk has room",
    )
}

/// Refuses a name that is taken, even by a link that leads nowhere.
pub fn require_free(path: &Path) -> Result<(), Error> {
    if path.symlink_metadata().is_err() {
        return Ok(());
    }
    Err(Error::new(
        format!("{} exists already, and is left as it is", path.display()),
        "choose another name, or remove it first",
    ))
}

/// The whole content, in a temporary file beside `path`.
fn staged(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Opened as any new file is, so that it gets the usual permissions and not a temporary file's.
    let mut file =
        tempfile::Builder::new().prefix(".errata").make_in(folder, |name| File::create_new(name))?;
    let mut buffered = BufWriter::new(&mut file);
    write(&mut buffered)?;
    buffered.flush()?;
    drop(buffered);
    Ok(file)
}

/// Writes a file that must not exist yet.
pub fn create(path: &Path, text: &str) -> Result<(), Error> {
    require_free(path)?;
    let file =
        staged(path, |out| out.write_all(text.as_bytes())).map_err(|error| unwritable(path, &error))?;
    file.persist_noclobber(path).map(drop).map_err(|failed| unwritable(path, &failed.error))
}

/// Writes a file. One that is there already is replaced only once the new one is complete.
pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    let written = match fs::metadata(path) {
        // A device or a pipe cannot be replaced, only written to.
        Ok(existing) if !existing.is_file() => File::create(path)
            .map(BufWriter::new)
            .and_then(|mut out| write(&mut out).and_then(|()| out.flush())),
        _ => {
            let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
            staged(&target, write)
                .and_then(|file| file.persist(&target).map(drop).map_err(|failed| failed.error))
        }
    };
    written.map_err(|error| unwritable(path, &error))
}
