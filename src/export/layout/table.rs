//! Tables: a few columns, whose long cells wrap.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Line, Page, clip, tone_of, wrap};
use crate::explain::{Cell, Grid, Row, Tone};

const GAP: usize = 3;

/// Narrows the widest columns until all fit in `room`.
fn fit(widths: &mut [usize], room: usize) {
    let total = |cap: usize| widths.iter().map(|&width| width.min(cap)).sum::<usize>();
    let cap = (2..=room).rev().find(|&cap| total(cap) <= room).unwrap_or(2);
    widths.iter_mut().for_each(|width| *width = cap.min(*width));
}

impl Page {
    /// Rows other than the current one are cut to `tallest` lines.
    pub(super) fn table(self, grid: &Grid, rows: Range<usize>, tallest: usize) -> Vec<Line> {
        let heading = grid
            .headings(0..grid.width)
            .map(|headings| Row { tone: Tone::Faded, ..Row::new("", headings.into_iter().map(Cell::words)) });
        let rows: Vec<Row> = heading.into_iter().chain(grid.rows(rows, 0..grid.width)).collect();
        let set = |cell: &Cell| {
            if cell.circled {
                format!("({})", self.charset.glued_text(&cell.text))
            } else {
                self.charset.glued_text(&cell.text)
            }
        };
        let texts: Vec<Vec<String>> = rows.iter().map(|row| row.cells.iter().map(set).collect()).collect();
        let mut widths: Vec<usize> = (0..grid.width)
            .map(|column| texts.iter().map(|row| row[column].width()).max().unwrap_or(0))
            .collect();
        let gap = if 2 + widths.iter().sum::<usize>() + GAP * (grid.width - 1) <= self.width {
            GAP
        } else {
            GAP - 1
        };
        fit(&mut widths, self.width.saturating_sub(2 + gap * (grid.width - 1)));
        let lines = |(row, texts): (&Row, &Vec<String>)| {
            let most = if row.tone == Tone::Strong { usize::MAX } else { tallest };
            let wrapped = |(text, &width): (&String, &usize)| {
                let mut lines = wrap(text, width, 1);
                if lines.len() > most {
                    lines[most - 1] = clip(
                        &format!("{} {}", lines[most - 1], lines[most].trim_start()),
                        width,
                        self.charset,
                    );
                    lines.truncate(most);
                }
                lines
            };
            let cells: Vec<Vec<String>> = texts.iter().zip(&widths).map(wrapped).collect();
            let line = |index: usize| {
                let mut line =
                    Line::toned(self.margin(if index == 0 { row.tone } else { Tone::Plain }), row.tone);
                for ((cell, lines), width) in row.cells.iter().zip(&cells).zip(&widths) {
                    let text = lines.get(index).map_or("", String::as_str);
                    line.push(text, tone_of(cell.tone, row.tone));
                    line.pad((width + gap).saturating_sub(text.width()));
                }
                line
            };
            (0..cells.iter().map(Vec::len).max().unwrap_or(1)).map(line).collect::<Vec<_>>()
        };
        rows.iter().zip(&texts).flat_map(lines).collect()
    }
}
