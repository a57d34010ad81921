//! `errata generate`.

use std::fs;
use std::path::{Path, PathBuf};

use super::arguments::Generate;
use super::{Console, Stop};
use crate::exercise::generate::{Generated, Specification};
use crate::exercise::rewrite::typeable;
use crate::exercise::{Error, files};
use crate::explain::Voice;
use crate::notation;
use crate::trace::{Name, Silent};

const KEY: &str = "key.md";

pub fn generate(options: Generate, console: &mut Console) -> Result<(), Stop> {
    let Generate { field, n, k, errors, erasures, code, decoder, list, past_radius, seed, count, out } =
        options;
    if count > 1 && out.is_none() {
        return Err(Error::new(
            "only one exercise can go to standard output",
            "add `--out DIR` to write several",
        )
        .into());
    }
    let generated =
        Specification { field, n, k, errors, erasures, code, decoder, list, past_radius, seed, count }
            .generate()?;
    let Some(folder) = out else {
        return Ok(generated
            .iter()
            .try_for_each(|one| console.out.write_all(one.exercise.document.source.text.as_bytes()))?);
    };
    let names: Vec<String> = (1..=count)
        .map(|number| format!("exercise-{number:00$}.toml", count.to_string().len().max(2)))
        .collect();
    let entries = names.iter().zip(&generated).map(|(name, one)| key_entry(name, one));
    let key = format!(
        "# Key\n\nMade with the seed {seed}. Keep this file from the students.\n{}",
        entries.collect::<String>()
    );
    let texts = generated.iter().map(|one| one.exercise.document.source.text.as_str());
    write_all(
        &folder,
        names
            .iter()
            .map(String::as_str)
            .zip(texts)
            .chain([(KEY, key.as_str())])
            .map(|(name, text)| (folder.join(name), text))
            .collect(),
    )?;
    Ok(console.say(&format!(
        "Wrote {} and {KEY} in {}.",
        notation::count(generated.len(), "exercise"),
        folder.display()
    ))?)
}

/// Writes every file or none.
fn write_all(folder: &Path, contents: Vec<(PathBuf, &str)>) -> Result<(), Error> {
    contents.iter().try_for_each(|(path, _)| files::require_free(path))?;
    fs::create_dir_all(folder).map_err(|error| {
        Error::new(format!("cannot make the folder {}: {error}", folder.display()), "check the path")
    })?;
    for (done, (path, text)) in contents.iter().enumerate() {
        if let Err(error) = files::create(path, text) {
            contents[..done].iter().for_each(|(written, _)| _ = fs::remove_file(written));
            return Err(error);
        }
    }
    Ok(())
}

fn key_entry(name: &str, Generated { exercise, sent }: &Generated) -> String {
    let (voice, Some(problem)) = (Voice::new(exercise), exercise.task.decoding()) else {
        return String::new();
    };
    let mut errors = problem.errors_from(&sent.codeword, exercise.field());
    errors.sort_by_key(|error| problem.code.labels[error.index]);
    let outcome = exercise.task.run(exercise.field(), &mut Silent);
    let mut lines = vec![
        (Name::Message, sent.message.clone().into()),
        (Name::Codeword, sent.codeword.clone().into()),
        (
            Name::ErrorPositions,
            errors.iter().map(|error| problem.code.labels[error.index]).collect::<Vec<_>>().into(),
        ),
        (Name::ErrorValues, errors.iter().map(|error| error.value).collect::<Vec<_>>().into()),
    ];
    lines.extend(problem.plan.decoder.gives_a_list().then(|| {
        (
            Name::Messages,
            outcome.candidates.iter().map(|found| found.message.clone()).collect::<Vec<_>>().into(),
        )
    }));
    let lines: String = lines
        .iter()
        .map(|(name, value)| format!("    {name} = {}\n", typeable(&voice.value(*name, value))))
        .collect();
    let recovered = outcome.candidates.iter().any(|found| found.codeword == sent.codeword);
    let warning = if recovered {
        ""
    } else if outcome.candidates.is_empty() {
        "\nDecoding fails.\n"
    } else {
        "\nThe decoder miscorrects.\n"
    };
    format!("\n## {name}\n\n{lines}{warning}")
}
