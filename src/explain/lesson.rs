//! A sequence of scenes, each made when it is wanted.

use std::rc::Rc;
use std::sync::Arc;

use super::{Scene, Voice};
use crate::trace::{Cursor, Phase, PhaseStart, Trace};

#[derive(Clone)]
pub struct Lesson {
    length: usize,
    /// Empty for the working behind a step.
    pub phases: Vec<PhaseStart>,
    scene: Rc<dyn Fn(usize) -> Scene>,
}

impl Lesson {
    pub fn new(length: usize, scene: impl Fn(usize) -> Scene + 'static) -> Self {
        Self { length, phases: Vec::new(), scene: Rc::new(scene) }
    }

    pub fn single(scene: Scene) -> Self {
        Self::new(1, move |_| scene.clone())
    }

    pub fn of(trace: Arc<Trace>, voice: &Voice) -> Self {
        let (voice, phases) = (voice.clone(), trace.phases.clone());
        Self {
            phases,
            ..Self::new(trace.steps.len(), move |index| {
                super::scene(&Cursor { trace: trace.clone(), index }, &voice)
            })
        }
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn scene(&self, index: usize) -> Scene {
        (self.scene)(index)
    }

    pub fn scenes(&self) -> impl Iterator<Item = Scene> {
        (0..self.length).map(|index| self.scene(index))
    }

    /// Which of `phases` holds a step.
    pub fn phase_index(&self, step: usize) -> Option<usize> {
        self.phases.iter().rposition(|start| start.step <= step)
    }

    pub fn phase(&self, step: usize) -> Option<Phase> {
        self.phase_index(step).map(|index| self.phases[index].phase)
    }

    pub fn then(self, next: Self) -> Self {
        Self::new(self.length + next.length, move |index| match index.checked_sub(self.length) {
            None => self.scene(index),
            Some(index) => next.scene(index),
        })
    }
}
