//! Fitting a scene's blocks into a window, with what the step is about in view.

use std::ops::Range;

use super::{Line, Page};
use crate::explain::{Block, Grid, Shape, Tone};
use crate::export::around;

/// Fewer lines than this show too little of a matrix, table or tree to be of use.
const LEAST_LINES: usize = 6;
/// A word too wide for the window goes in bands if it takes no more lines than this, and is panned if not.
const MOST_BANDED_LINES: usize = 13;

/// How far the reader has moved from where a board puts itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Offset {
    pub down: isize,
    pub right: isize,
}

#[derive(Default)]
pub struct Board {
    pub lines: Vec<Line>,
    /// The part of the offset that had any effect.
    pub offset: Offset,
}

/// The rows that a block has to choose from, and the one to keep in view; `None` if it is always whole.
fn extent(block: &Block) -> Option<(usize, Option<usize>)> {
    match block {
        Block::Grid(grid) if grid.shape != Shape::Strip => Some((grid.height, grid.focus_row)),
        Block::Tree(branches) => Some((branches.len(), branches.iter().position(|branch| branch.current))),
        Block::Bars(bars) => Some((bars.len(), None)),
        _ => None,
    }
}

struct Fitting {
    page: Page,
    wanted: Offset,
    used: Offset,
}

impl Fitting {
    /// `length` of `total` rows around `focus`, moved by as much of the offset as is left.
    fn scrolled(&mut self, focus: Option<usize>, length: usize, total: usize) -> Range<usize> {
        let natural = around(focus, length, total);
        let start =
            natural.start.saturating_add_signed(self.wanted.down - self.used.down).min(total - natural.len());
        self.used.down += start as isize - natural.start as isize;
        start..start + natural.len()
    }

    fn window(&mut self, grid: &Grid, rows: Range<usize>) -> Vec<Line> {
        let (lines, panned) = self.page.window(grid, rows, self.wanted.right);
        self.used.right = if panned.abs() > self.used.right.abs() { panned } else { self.used.right };
        lines
    }

    fn whole(&mut self, block: &Block, height: usize) -> Vec<Line> {
        let Block::Grid(strip) = block else { return self.page.whole(block) };
        let bands =
            (strip.width <= self.page.width).then(|| self.page.bands(strip, 0..strip.height, 0..strip.width));
        bands
            .filter(|lines| lines.len() <= MOST_BANDED_LINES.min(height).max(strip.height + 1))
            .unwrap_or_else(|| self.window(strip, 0..strip.height))
    }

    /// As much of a long block as fits in `budget` lines, and a line that says what is left out.
    fn part(&mut self, block: &Block, (total, focus): (usize, Option<usize>), budget: usize) -> Vec<Line> {
        let headings = usize::from(matches!(block, Block::Grid(grid) if grid.headings(0..0).is_some()));
        let length =
            if total + headings <= budget { total } else { budget.saturating_sub(headings + 1).max(1) };
        let (mut lines, shown) = match block {
            Block::Grid(grid) if grid.shape == Shape::Table => self.table(grid, length, budget),
            _ => {
                let shown = self.scrolled(focus, length, total);
                let lines = match block {
                    Block::Grid(grid) => self.window(grid, shown.clone()),
                    Block::Tree(branches) => self.page.tree(branches, shown.clone()),
                    Block::Bars(bars) => self.page.bars(bars, shown.clone()),
                    _ => Vec::new(),
                };
                (lines, shown)
            }
        };
        let more = [(shown.start, "↑", "above"), (total - shown.end, "↓", "below")]
            .into_iter()
            .filter(|&(rows, ..)| rows > 0);
        let more: Vec<String> =
            more.map(|(rows, arrow, side)| format!("{arrow} {rows} more {side}")).collect();
        lines.extend(
            (!more.is_empty()).then(|| {
                Line::toned(self.page.charset.plain(&format!("  {}", more.join("   "))), Tone::Faded)
            }),
        );
        lines
    }

    /// A table's rows may wrap, so fewer are tried until they fit.
    fn table(&mut self, grid: &Grid, mut length: usize, budget: usize) -> (Vec<Line>, Range<usize>) {
        let before = self.used;
        loop {
            self.used = before;
            let shown = self.scrolled(grid.focus_row, length, grid.height);
            let lines =
                self.page.table(grid, shown.clone(), if grid.focus_row.is_some() { 2 } else { usize::MAX });
            let excess = (lines.len() + usize::from(length < grid.height)).saturating_sub(budget);
            if excess == 0 || length <= 1 {
                return (lines, shown);
            }
            length -= (excess / 3).clamp(1, length - 1);
        }
    }
}

impl Page {
    /// At most `height` lines of `blocks`.
    pub fn board(self, blocks: &[Block], height: usize, offset: Offset) -> Board {
        let mut fitting = Fitting { page: self, wanted: offset, used: Offset::default() };
        let mut laid: Vec<Option<Vec<Line>>> = blocks
            .iter()
            .map(|block| extent(block).is_none().then(|| fitting.whole(block, height)))
            .collect();
        let fixed: usize = laid.iter().flatten().map(Vec::len).sum();
        let natural: usize = blocks.iter().filter_map(extent).map(|(rows, _)| rows + 1).sum();
        // Blank lines between the blocks go first when that lets everything fit.
        let spaced =
            fixed + natural + blocks.len() <= height + 1 || (natural > 0 && fixed + natural > height + 2);
        let mut room = height.saturating_sub(fixed + if spaced { blocks.len().saturating_sub(1) } else { 0 });
        let mut long = blocks.iter().filter_map(extent).count();
        for (block, slot) in blocks.iter().zip(&mut laid) {
            if let Some(extent) = extent(block) {
                let lines = fitting.part(block, extent, (room / long).max(LEAST_LINES.min(height)));
                (room, long) = (room.saturating_sub(lines.len()), long - 1);
                *slot = Some(lines);
            }
        }
        let mut lines: Vec<Line> = Vec::new();
        for block in laid.into_iter().flatten().filter(|block| !block.is_empty()) {
            lines.extend((spaced && !lines.is_empty()).then(Line::default));
            lines.extend(block);
        }
        if lines.len() > height {
            let marker = self.margin(Tone::Strong);
            let focus = lines.iter().position(|line| {
                line.0.first().is_some_and(|(text, tone)| *tone == Tone::Strong && text.starts_with(&marker))
            });
            let shown = fitting.scrolled(focus, height.saturating_sub(1), lines.len());
            let more = if shown.end < lines.len() { "↓ scroll down for more" } else { "↑ more above" };
            lines = lines
                .drain(shown)
                .chain([Line::toned(self.charset.plain(more), Tone::Faded)])
                .take(height)
                .collect();
        }
        Board { lines, offset: fitting.used }
    }
}
