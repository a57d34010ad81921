//! Matrices and strips: entries aligned in columns, in bands or through a window.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Line, Page, tone_of};
use crate::explain::{Cell, Grid, Row, Text, Tone};

struct Entry {
    text: String,
    width: usize,
    tone: Tone,
    circled: bool,
}

struct SetRow {
    label: String,
    entries: Vec<Entry>,
    note: String,
    tone: Tone,
}

/// Part of a grid with its text set and measured. The headings, if any, are its first row.
struct Measured<'a> {
    page: Page,
    grid: &'a Grid,
    columns: Range<usize>,
    rows: Vec<SetRow>,
    label_width: usize,
    /// For each column, its widest entry, and that with the brackets of circled entries around it.
    widths: Vec<[usize; 2]>,
}

impl<'a> Measured<'a> {
    fn new(page: Page, grid: &'a Grid, rows: Range<usize>, columns: Range<usize>) -> Self {
        let entry = |cell: Cell| {
            let text = page.charset.text(&cell.text);
            Entry { width: text.width(), text, tone: cell.tone, circled: cell.circled }
        };
        let set = |row: Row| SetRow {
            label: page.charset.text(&row.label),
            entries: row.cells.into_iter().map(entry).collect(),
            note: page.charset.text(&row.note),
            tone: row.tone,
        };
        let heading = |headings: Vec<Text>| Row {
            tone: Tone::Faded,
            ..Row::new("", headings.into_iter().map(Cell::words))
        };
        let rows: Vec<SetRow> = grid
            .headings(columns.clone())
            .map(heading)
            .into_iter()
            .chain(grid.rows(rows, columns.clone()))
            .map(set)
            .collect();
        let mut widths = vec![[0, 0]; columns.len()];
        for row in &rows {
            for (slot, entry) in row.entries.iter().enumerate() {
                let brackets =
                    usize::from(entry.circled) + usize::from(slot > 0 && row.entries[slot - 1].circled);
                widths[slot] =
                    [widths[slot][0].max(entry.width), widths[slot][1].max(entry.width + brackets)];
            }
        }
        Self {
            page,
            grid,
            columns,
            label_width: rows.iter().map(|row| row.label.width()).max().unwrap_or(0),
            rows,
            widths,
        }
    }

    fn column_width(&self, column: usize, gap: usize) -> usize {
        let [bare, bracketed] = self.widths[column - self.columns.start];
        (bare + gap).max(bracketed)
    }

    /// Whether these columns fit beside the labels, with a cell to spare for a last bracket and a mark.
    fn fits(&self, columns: Range<usize>, gap: usize) -> bool {
        let rule = if self.grid.divider.is_some_and(|divider| columns.contains(&divider)) { 2 } else { 0 };
        let marks = if columns.len() < self.grid.width { 2 } else { 0 };
        3 + self.label_width
            + rule
            + marks
            + columns.map(|column| self.column_width(column, gap)).sum::<usize>()
            <= self.page.width
    }

    /// `columns`, widened to the right and then to the left as far as fits.
    fn widened(&self, mut columns: Range<usize>, leftwards: bool) -> Range<usize> {
        while columns.end < self.columns.end && self.fits(columns.start..columns.end + 1, 1) {
            columns.end += 1;
        }
        while leftwards && columns.start > self.columns.start && self.fits(columns.start - 1..columns.end, 1)
        {
            columns.start -= 1;
        }
        columns
    }

    /// With `marks`, arrows show that there is more to either side.
    fn lines(&self, columns: Range<usize>, marks: bool) -> Vec<Line> {
        let gap = if self.fits(columns.clone(), 2) { 2 } else { 1 };
        let sign = |sign: &str| self.page.charset.plain(sign);
        let line = |row: &SetRow| {
            let mut line = Line::toned(
                self.page.margin(row.tone) + &row.label,
                if row.tone == Tone::Strong { Tone::Strong } else { Tone::Faded },
            );
            line.pad(self.label_width - row.label.width());
            if marks && columns.start > 0 {
                line.push(&sign("‹"), Tone::Faded);
            }
            let mut closed = 0;
            for column in columns.clone() {
                if self.grid.divider == Some(column) {
                    line.pad(1 - std::mem::take(&mut closed));
                    line.push(&sign("│"), Tone::Faded);
                }
                let entry = &row.entries[column - self.columns.start];
                line.pad(
                    self.column_width(column, gap)
                        .saturating_sub(entry.width + closed + usize::from(entry.circled)),
                );
                match entry.circled {
                    true => line.push(&format!("({})", entry.text), tone_of(entry.tone, Tone::Strong)),
                    false => line.push(&entry.text, tone_of(entry.tone, row.tone)),
                }
                closed = entry.circled.into();
            }
            line.pad(1 - closed);
            if marks && columns.end < self.grid.width {
                line.push(&sign("›"), Tone::Faded);
            } else if !row.note.is_empty() && line.width() + 2 + row.note.width() <= self.page.width {
                line.push(&format!("  {}", row.note), row.tone);
            }
            line
        };
        self.rows.iter().map(line).collect()
    }
}

impl Page {
    /// All of `columns`, in as many bands as it takes.
    pub(super) fn bands(self, grid: &Grid, rows: Range<usize>, columns: Range<usize>) -> Vec<Line> {
        let measured = Measured::new(self, grid, rows, columns.clone());
        if measured.fits(columns.clone(), 1) {
            return measured.lines(columns, false);
        }
        let mut lines = Vec::new();
        let mut start = columns.start;
        while start < columns.end {
            let band = measured.widened(start..start + 1, false);
            lines.extend((start > columns.start).then(Line::default));
            start = band.end;
            lines.extend(measured.lines(band, false));
        }
        lines
    }

    /// As many columns as fit, the focus among them until `pan` moves away from it. Returns how far it did.
    pub(super) fn window(self, grid: &Grid, rows: Range<usize>, pan: isize) -> (Vec<Line>, isize) {
        let Some(last) = grid.width.checked_sub(1) else { return (Vec::new(), 0) };
        // Cells can be costly to make, so the headings bound how many columns are worth measuring.
        let measure = |anchor: usize| {
            let narrowest = |column: usize| {
                grid.headings(column..column + 1)
                    .map_or(1, |heading| self.charset.text(&heading[0]).width().max(1))
                    + 1
            };
            let reach = |columns: &mut dyn Iterator<Item = usize>, room: usize| {
                columns
                    .scan(0, |used, column| {
                        *used += narrowest(column);
                        Some(*used)
                    })
                    .take_while(|&used| used <= room)
                    .count()
            };
            let right = reach(&mut (anchor..grid.width), self.width).max(1);
            let from_start = reach(&mut (0..anchor).rev(), self.width);
            let left =
                if from_start == anchor || anchor + right == grid.width { from_start } else { 2.min(anchor) };
            Measured::new(self, grid, rows.clone(), anchor - left..anchor + right)
        };
        let focus = grid.focus_column.unwrap_or(0).min(last);
        let measured = measure(focus);
        let mut starts =
            [0, focus.saturating_sub(2)].into_iter().filter(|&start| start >= measured.columns.start);
        let start = starts.find(|&start| measured.fits(start..focus + 1, 1)).unwrap_or(focus);
        let columns = measured.widened(start..focus + 1, true);
        if pan == 0 {
            return (measured.lines(columns, true), 0);
        }
        let anchor = columns.start.saturating_add_signed(pan).min(last);
        let measured = measure(anchor);
        let rightwards = measured.widened(anchor..anchor + 1, false);
        let panned = measured.widened(rightwards.clone(), rightwards.end == grid.width);
        (measured.lines(panned.clone(), true), panned.start as isize - columns.start as isize)
    }
}
