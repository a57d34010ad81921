//! `errata practice`: in the workbench, or a line at a time where there is no terminal.

use std::io::{self, BufRead};
use std::path::Path;
use std::sync::Arc;

use super::arguments::Viewing;
use super::{Console, Stop, has_terminal, load};
use crate::check::{Practice, Reply};
use crate::exercise::files;
use crate::explain::Voice;
use crate::export::write_scene;
use crate::tui::{self, Start};

pub fn practice(
    file: &Path,
    viewing: &Viewing,
    save: Option<&Path>,
    console: &mut Console,
) -> Result<(), Stop> {
    let exercise = load(file, viewing)?;
    save.map(files::require_free).transpose()?;
    if has_terminal() && save.is_none() {
        let start = Start::Exercise {
            exercise: exercise.into(),
            path: file.is_file().then(|| file.to_owned()),
            practice: true,
        };
        return Ok(tui::run(start, tui::Options { charset: console.charset, lecture: false })?);
    }
    let mut practice = Practice::new(&exercise, &Arc::default())?;
    write_scene(&Voice::new(&exercise).statement(), "", 0, console.charset, console.out)?;
    console.say("\nAnswer a line at a time. `hint` helps, and `skip` shows the value.")?;
    let mut lines = io::stdin().lock().split(b'\n').map_while(Result::ok);
    let mut board_changed = true;
    while !practice.is_finished() {
        if board_changed {
            write_scene(&practice.scene(), "", 0, console.charset, console.out)?;
        }
        console.say(&format!("\n{}?", practice.prompt()))?;
        console.out.flush()?;
        let Some(line) = lines.next() else { break };
        let before = practice.stage();
        let reply = match practice.submit(&String::from_utf8_lossy(&line)) {
            Reply::Right(text) | Reply::Wrong(text) | Reply::Info(text) => console.charset.text(&text),
            Reply::Unreadable(why) => why,
        };
        console.say(&reply)?;
        board_changed = practice.stage() != before;
    }
    write_scene(&practice.summary(), "", 0, console.charset, console.out)?;
    Ok(save.map_or(Ok(()), |path| files::create(path, &practice.as_file()))?)
}
