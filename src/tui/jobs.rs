//! Work that may be long runs on a thread, shows its progress and can be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use super::app::App;
use crate::trace::Watch;

/// Most work ends within this time, and then the screen never shows that it waited.
const PATIENCE: Duration = Duration::from_millis(150);

type Finish = Box<dyn FnOnce(&mut App) + Send>;

pub struct Job {
    pub watch: Arc<Watch>,
    result: Receiver<Finish>,
}

impl Drop for Job {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}

impl App {
    /// Starts `work` in place of any running job. `finish` gets its result, unless it is cancelled.
    pub fn start_job<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(&Arc<Watch>) -> T + Send + 'static,
        finish: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        let (watch, (sender, result)) = (Arc::new(Watch::default()), mpsc::channel::<Finish>());
        self.job = Some(Job { watch: watch.clone(), result });
        std::thread::spawn(move || {
            if let Some(done) = Watch::unless_cancelled(|| work(&watch)) {
                // Nobody listens any more if the job was cancelled after its last report.
                let _ = sender.send(Box::new(move |app| finish(app, done)));
            }
        });
        self.collect_job(PATIENCE);
    }

    pub fn collect_job(&mut self, patience: Duration) {
        match self.job.as_ref().map(|job| job.result.recv_timeout(patience)) {
            None | Some(Err(RecvTimeoutError::Timeout)) => {}
            Some(Ok(finish)) => {
                self.job = None;
                finish(self);
            }
            Some(Err(RecvTimeoutError::Disconnected)) => panic!("a job ended without a result"),
        }
    }
}
