//! A worked solution as plain text.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::layout::{Line, Page};
use super::{Charset, Medium, Place};
use crate::explain::{Scene, Text, Tone, Voice};
use crate::trace::Phase;

pub const WIDTH: usize = 80;

pub struct Plain(pub Charset);

pub fn write_lines(lines: &[Line], indent: usize, out: &mut dyn Write) -> io::Result<()> {
    lines.iter().try_for_each(|line| writeln!(out, "{}", format!("{:indent$}{}", "", line.text()).trim_end()))
}

/// A scene under its title, which `number` goes before.
pub fn write_scene(
    scene: &Scene,
    number: &str,
    indent: usize,
    charset: Charset,
    out: &mut dyn Write,
) -> io::Result<()> {
    let page = Page { charset, width: WIDTH - indent - 3 };
    writeln!(out, "\n{:indent$}{number}{}", "", charset.text(&scene.title))?;
    for block in &scene.blocks {
        writeln!(out)?;
        write_lines(&page.whole(block), indent + 3, out)?;
    }
    if !scene.blocks.is_empty() && !scene.text.is_empty() {
        writeln!(out)?;
    }
    write_lines(&page.paragraph(&scene.text, Tone::Plain), indent + 3, out)
}

impl Medium for Plain {
    fn begin(&mut self, voice: &Voice, out: &mut dyn Write) -> io::Result<()> {
        let (page, conventions) = (Page { charset: self.0, width: WIDTH }, voice.conventions());
        let title = self.0.plain(&voice.exercise.title);
        writeln!(out, "{title}\n{}", "=".repeat(title.width().min(WIDTH)))?;
        let lines = [&Text::from(conventions.method), &conventions.parameters, &conventions.reading];
        lines.into_iter().try_for_each(|text| write_lines(&page.paragraph(text, Tone::Plain), 0, out))
    }

    fn phase(&mut self, phase: Phase, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "\n{}\n{}", phase.label(), "-".repeat(phase.label().len()))
    }

    fn scene(&mut self, scene: &Scene, place: Place, out: &mut dyn Write) -> io::Result<()> {
        let blocks = if place.brief { Vec::new() } else { scene.blocks.clone() };
        let shown =
            Scene { title: scene.title.clone(), blocks, text: scene.text.clone(), ..Scene::default() };
        write_scene(
            &shown,
            &format!("{} ", place.number()),
            if place.working.is_some() { 5 } else { 0 },
            self.0,
            out,
        )
    }
}
