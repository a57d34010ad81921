//! What surrounds every screen: the header's lines, rules, and the footer.

use std::ops::Range;

use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::{Area, indented};
use crate::exercise::{Section, printable};
use crate::explain::{Block, Text, Tone};
use crate::export::layout::{Line, clip};
use crate::tui::actions::{Action, Binding, Context};
use crate::tui::app::{App, Overlay, PAUSES};

impl Area {
    /// `left` and `right` at the two ends of a line. `left` gives way.
    pub fn ends(self, left: &str, right: &str) -> Line {
        let (room, right) = (self.page(1).width, self.charset.plain(right));
        let left = clip(&self.charset.plain(left), room.saturating_sub(right.width() + 2), self.charset);
        let gap = room.saturating_sub(left.width() + right.width());
        Line(vec![(format!(" {left}{:gap$}", ""), Tone::Strong), (right, Tone::Plain)])
    }

    pub fn line(self, text: &Text) -> Line {
        let (text, room) = (self.charset.text(text), self.page(1).width);
        let text = if text.width() > room { text.replace(" = ", "=").replace(" + ", "+") } else { text };
        Line::toned(format!(" {}", clip(&text, room, self.charset)), Tone::Plain)
    }

    /// A rule across the screen, with `label` set into its right end.
    pub fn rule(self, label: &Text) -> Line {
        let (room, dash) = (self.page(1).width, self.charset.plain("─"));
        let label = if label.is_empty() {
            String::new()
        } else {
            format!(" {} ", clip(&self.charset.text(label), room.saturating_sub(4), self.charset))
        };
        let before = format!(" {}", dash.repeat(room.saturating_sub(label.width() + 1)));
        Line(vec![(before, Tone::Faded), (label, Tone::Plain), (dash, Tone::Faded)])
    }

    /// `items` in a row, the current one bracketed. Those far from it go if there is no room.
    pub fn trail(self, items: &[(String, Tone)], current: usize, separator: &str) -> Line {
        let set = |range: Range<usize>| {
            let mut line =
                Line::toned(self.charset.plain(if range.start > 0 { " … " } else { " " }), Tone::Faded);
            for index in range.clone() {
                line.push(&self.charset.plain(if index > range.start { separator } else { "" }), Tone::Faded);
                let (text, tone) = (self.charset.plain(&items[index].0), items[index].1);
                if index == current {
                    line.push(&format!("[{text}]"), Tone::Strong)
                } else {
                    line.push(&text, tone)
                }
            }
            line.push(&self.charset.plain(if range.end < items.len() { " …" } else { "" }), Tone::Faded);
            line
        };
        let mut shown = current.saturating_sub(20)..items.len().min(current + 20);
        while set(shown.clone()).width() > self.width && shown.len() > 1 {
            if current - shown.start >= shown.end - 1 - current { shown.start += 1 } else { shown.end -= 1 }
        }
        set(shown)
    }
}

pub struct Footer {
    pub lines: Vec<Line>,
    /// The cursor's column in the line being typed.
    pub cursor: Option<usize>,
}

/// Whether a key is worth its room in the footer now.
fn is_useful(binding: &Binding, app: &App) -> bool {
    let session = match (app.overlays.last(), binding.action, &app.session) {
        (None, _, Some(session)) if app.context() == Context::Steps => session,
        (_, Action::PanRight, _) => return false,
        (Some(Overlay::Aside(aside)), Action::Enter, _) => {
            return aside.viewer.current().scene.working.is_some();
        }
        (Some(Overlay::Aside(aside)), Action::Next | Action::Previous, _) => {
            return aside.viewer.top.lesson.len() > 1;
        }
        (Some(Overlay::Practice(exam)), Action::Enter | Action::Hint, _) => {
            return !exam.practice.is_finished();
        }
        _ => return true,
    };
    let is_wide = session
        .viewer
        .current()
        .scene
        .blocks
        .iter()
        .any(|block| matches!(block, Block::Grid(grid) if grid.width > 30));
    let (exercise, at_top) = (&session.run.exercise, session.viewer.workings.is_empty());
    let has_work = exercise.document.section(Section::Work).next().is_some();
    match binding.action {
        Action::Enter => session.viewer.current().scene.working.is_some(),
        Action::Marks => has_work && at_top,
        Action::Decoder | Action::Edit | Action::Compare => {
            exercise.task.decoding().is_some() && at_top && !has_work
        }
        Action::Save => !session.history.is_empty(),
        Action::NextPhase | Action::Practice => at_top && !is_wide,
        Action::PanRight => is_wide,
        _ => true,
    }
}

fn keys(app: &App, area: Area) -> Line {
    let in_working = app.context() == Context::Steps
        && app.session.as_ref().is_some_and(|session| !session.viewer.workings.is_empty());
    let short = |binding: &Binding| {
        if in_working && binding.action == Action::Back { "back up" } else { binding.short }
    };
    let mut shown: Vec<&Binding> = app
        .context()
        .bindings()
        .filter(|binding| !short(binding).is_empty() && is_useful(binding, app))
        .collect();
    let width = |shown: &[&Binding]| {
        shown.iter().map(|binding| binding.keys[0].label().len() + short(binding).len() + 3).sum::<usize>()
    };
    // The ways to help and out stay longest.
    while let Some(last) = shown
        .iter()
        .rposition(|binding| !matches!(binding.action, Action::Help | Action::Quit | Action::Back))
        .filter(|_| width(&shown) > area.width)
    {
        shown.remove(last);
    }
    let gap = if width(&shown) + shown.len() <= area.width { "   " } else { "  " };
    let mut line = Line::toned(" ", Tone::Plain);
    for binding in shown {
        line.push(&binding.keys[0].label(), Tone::Strong);
        line.push(&format!(" {}{gap}", short(binding)), Tone::Plain);
    }
    line
}

/// The line being typed, slid so that the cursor is in view, and the cursor's column.
fn typing(label: &str, input: &Input, area: Area) -> (Line, usize) {
    let label = format!(" {}", area.charset.plain(label));
    let shown = |text: String| area.charset.plain(&printable(&text));
    let mut before: Vec<char> = shown(input.value().chars().take(input.cursor()).collect()).chars().collect();
    before.drain(..before.len().saturating_sub(area.width.saturating_sub(label.width() + 2)));
    let before: String = before.into_iter().collect();
    let column = label.width() + before.width();
    (
        Line(vec![
            (label, Tone::Strong),
            (before + &shown(input.value().chars().skip(input.cursor()).collect()), Tone::Plain),
        ]),
        column,
    )
}

pub fn footer(app: &App, lecture: bool, area: Area) -> Footer {
    let status = match (&app.job, app.autoplay) {
        (Some(job), _) => format!("working: {}%", job.watch.percent()),
        (_, Some(_)) => format!("autoplay, {} s a step", PAUSES[app.pause].as_secs_f32()),
        _ => String::new(),
    };
    let typed = match app.overlays.last().filter(|_| app.job.is_none()) {
        Some(Overlay::Prompt(prompt)) => Some(typing(prompt.purpose.label(), &prompt.input, area)),
        Some(Overlay::Practice(exam)) if !exam.practice.is_finished() => {
            Some(typing(&exam.practice.prompt(), &exam.input, area))
        }
        _ => None,
    };
    let mut notice = app
        .notice
        .as_deref()
        .map(|notice| indented(area.page(1).quote(&printable(notice), Tone::Strong), 1))
        .unwrap_or_default();
    notice.truncate(4);
    let undisturbed = lecture && app.overlays.is_empty() && app.job.is_none();
    if let Some(session) = app.session.as_ref().filter(|_| undisturbed) {
        let place = format!("{status}  {}/{}", session.viewer.top.index + 1, session.viewer.top.lesson.len());
        return Footer { lines: [notice, vec![area.ends("", &place)]].concat(), cursor: None };
    }
    let cursor = typed.as_ref().map(|(_, column)| *column);
    let mut lines: Vec<Line> = [area.rule(&status.into())]
        .into_iter()
        .chain(notice)
        .chain(typed.map(|(line, _)| line))
        .chain([keys(app, area)])
        .collect();
    // In a low window the mathematics matters more than the rule.
    let most =
        if cursor.is_some() { area.height.min(2) } else { usize::from(area.height > 3) }.max(area.height / 3);
    lines.drain(..lines.len().saturating_sub(most));
    Footer { lines, cursor }
}
