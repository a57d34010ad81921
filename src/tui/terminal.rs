//! The real terminal: the event loop, and leaving it as it was found.

use std::io;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyEventKind};

use super::app::App;
use super::theme::Theme;
use super::{Options, Start, view};

/// How often the loop looks at the file, a running job and the autoplay clock.
const TICK: Duration = Duration::from_millis(100);

/// Restores the terminal on every way out, errors included. ratatui's own hook covers panics.
struct Restore;

impl Drop for Restore {
    fn drop(&mut self) {
        restore();
    }
}

/// After a hang-up there is no terminal to restore, so failures are ignored.
fn restore() {
    let _ = ratatui::try_restore();
    let _ = crossterm::execute!(io::stdout(), crossterm::cursor::Show);
}

/// On a thread of its own, because after a hang-up the loop may never get another event.
#[cfg(unix)]
fn restore_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT])?;
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _no_more_drawing = io::stdout().lock();
            restore();
            std::process::exit(128 + signal);
        }
    });
    Ok(())
}

pub fn run(start: Start, options: Options) -> io::Result<()> {
    #[cfg(unix)]
    restore_on_signals()?;
    let _restore = Restore;
    let mut terminal = ratatui::try_init()?;
    let mut app = App::new(start, options, Theme::from_environment());
    let mut changed = true;
    while !app.quitting {
        if changed {
            terminal.draw(|frame| view::draw(&mut app, frame))?;
        }
        changed = event::poll(TICK)?;
        // Windows also reports a key's release.
        if changed
            && let Event::Key(key) = event::read()?
            && key.kind != KeyEventKind::Release
        {
            app.press(key);
        }
        changed |= app.tick(Instant::now());
    }
    Ok(())
}
