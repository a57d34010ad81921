//! The workbench without a terminal, for tests and benchmarks.

use ratatui::Terminal;
use ratatui::backend::TestBackend;

use super::app::App;
use super::theme::Theme;
use super::{Options, Start, view};
use crate::exercise::Exercise;

pub struct Headless {
    pub(super) app: App,
    pub(super) terminal: Terminal<TestBackend>,
}

impl Headless {
    pub(super) fn new(start: Start, options: Options, width: u16, height: u16) -> Self {
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));
        let mut headless = Self { app: App::new(start, options, Theme { colour: true }), terminal };
        headless.draw();
        headless
    }

    pub fn showing(exercise: Exercise, width: u16, height: u16) -> Self {
        Self::new(
            Start::Exercise { exercise: exercise.into(), path: None, practice: false },
            Options::default(),
            width,
            height,
        )
    }

    /// Waits for any running job, and draws.
    pub(super) fn draw(&mut self) {
        while self.app.job.is_some() {
            self.app.collect_job(std::time::Duration::from_secs(1));
        }
        let Ok(_) = self.terminal.draw(|frame| view::draw(&mut self.app, frame));
    }

    pub fn steps(&self) -> usize {
        self.app.session.as_ref().map_or(0, |session| session.run.trace.steps.len())
    }

    pub fn jump(&mut self, step: usize) {
        if let Some(session) = &mut self.app.session {
            session.viewer.go_to_step(step);
        }
        self.draw();
    }
}
