//! The workbench in a pseudo-terminal. The tests wait for text, not for time.

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a hung program takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    _open: Box<dyn MasterPty + Send>,
}

impl Terminal {
    fn start(arguments: &[&str]) -> Self {
        let pty = native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
        let mut command = CommandBuilder::new(crate::ERRATA);
        command.args(arguments);
        command.cwd(env!("CARGO_MANIFEST_DIR"));
        let (mut reader, (sender, output)) = (pty.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut bytes) {
                let _ = sender.send(bytes[..length].to_vec());
            }
        });
        let (child, keyboard) =
            (pty.slave.spawn_command(command).unwrap(), pty.master.take_writer().unwrap());
        // The emulator is 80×24 by default.
        Self { child, keyboard, output, emulator: vt100::Parser::default(), _open: pty.master }
    }

    fn until(&mut self, reached: impl Fn(&vt100::Screen) -> bool) {
        while !reached(self.emulator.screen()) {
            let bytes = self
                .output
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("stuck at\n{}", self.emulator.screen().contents()));
            self.emulator.process(&bytes);
        }
    }

    fn type_until(&mut self, keys: &str, text: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.until(|screen| screen.contents().contains(text));
    }

    /// The exit status, once the screen is as it was before.
    fn ends(mut self) -> u32 {
        self.until(|screen| !screen.alternate_screen() && !screen.hide_cursor());
        self.child.wait().unwrap().exit_code()
    }
}

#[test]
fn a_student_walks_from_the_list_to_the_answer() {
    let mut terminal = Terminal::start(&[]);
    terminal.type_until("", "First decoders");
    terminal.type_until("\r", "step 1 of");
    terminal.type_until("\t\t\x1b[C", "R2 ← R2 − R1");
    terminal.type_until("\r", "entry by entry");
    terminal.type_until("\x1b", "[Eliminate]");
    terminal.type_until("G", "f = 4x + 1");
    terminal.type_until("q", "");
    assert_eq!(terminal.ends(), 0);
}

#[test]
fn a_practice_run_with_one_wrong_answer_and_one_hint() {
    let mut terminal = Terminal::start(&["practice", "encode-gf4"]);
    terminal.type_until("", "value 1 of 3");
    terminal.type_until("x + a\r", "opposite order");
    terminal.type_until("\t", "Hint 1 of 3");
    terminal.type_until("ax + 1\r", "value 2 of 3");
    terminal.type_until("1, a + 1, a, 0\r", "value 3 of 3");
    terminal.type_until("1 1 1 1; 0 1 2 3\r", "1 wrong answer and 1 hint");
    terminal.type_until("\x03", "");
    assert_eq!(terminal.ends(), 0);
}

#[cfg(unix)]
#[test]
fn a_signal_leaves_the_terminal_as_it_was() {
    for (signal, status) in [("TERM", 143), ("HUP", 129)] {
        let mut terminal = Terminal::start(&["one-error"]);
        terminal.type_until("", "step 1 of");
        let kill = format!("kill -{signal} {}", terminal.child.process_id().unwrap());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(terminal.ends(), status);
    }
}
