//! Bad input, reported with its place, cause and remedy.

use std::fmt;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::{Source, one_line, printable};
use crate::notation::{Fault, Span};

/// Past this many, a file is most likely not an exercise at all.
const MOST_REPORTED: usize = 20;

/// Bad input. Its `Display` lists every mistake found, each with its line, cause and remedy.
#[derive(Clone, Debug)]
pub struct Error {
    reports: Vec<Report>,
    unreported: usize,
}

#[derive(Clone, Debug)]
struct Report {
    cause: String,
    remedy: String,
    file: Option<String>,
    line: Option<Line>,
}

/// The line at fault, safe to print.
#[derive(Clone, Debug)]
struct Line {
    number: usize,
    text: String,
    underlined: Span,
}

impl Line {
    fn at(source: &Source, span: Span) -> Option<Self> {
        let (before, rest) = source.text.split_at_checked(span.start)?;
        let before = printable(before.rsplit('\n').next()?);
        let rest = rest.split('\n').next()?;
        let (marked, after) =
            rest.split_at_checked(span.end.saturating_sub(span.start)).unwrap_or((rest, ""));
        let marked = printable(marked);
        Some(Self {
            number: source.line_of(span.start),
            underlined: Span { start: before.len(), end: before.len() + marked.len() },
            text: before + &marked + &printable(after),
        })
    }
}

impl Error {
    /// A mistake that is in no file.
    pub(crate) fn new(cause: impl AsRef<str>, remedy: impl AsRef<str>) -> Self {
        let report = Report {
            cause: one_line(cause.as_ref()),
            remedy: one_line(remedy.as_ref()),
            file: None,
            line: None,
        };
        Self { reports: vec![report], unreported: 0 }
    }

    pub(crate) fn in_source(source: &Source, mut faults: Vec<Fault>) -> Self {
        faults.sort_by_key(|fault| (fault.span.is_none(), fault.span));
        faults.dedup();
        let report = |fault: &Fault| Report {
            cause: one_line(&fault.cause),
            remedy: one_line(&fault.remedy),
            file: Some(source.name.clone()),
            line: fault.span.and_then(|span| Line::at(source, span)),
        };
        let reports = faults.iter().take(MOST_REPORTED).map(report).collect();
        Self { reports, unreported: faults.len().saturating_sub(MOST_REPORTED) }
    }

    /// The same mistakes without their places, for text that the user never saw.
    pub(crate) fn unplaced(mut self) -> Self {
        for report in &mut self.reports {
            (report.file, report.line) = (None, None);
        }
        self
    }

    /// Every mistake on one line.
    pub(crate) fn summary(&self) -> String {
        let brief = |report: &Report| {
            let place =
                report.line.as_ref().map(|line| format!("line {}: ", line.number)).unwrap_or_default();
            format!("{place}{}; {}", report.cause, report.remedy)
        };
        self.reports.iter().map(brief).collect::<Vec<_>>().join(". ")
    }

    /// The report for a terminal of this width.
    pub(crate) fn rendered(&self, width: usize) -> String {
        let render = |report: &Report| {
            let cause = match (&report.file, &report.line) {
                (Some(file), None) => format!("{file}: {}", report.cause),
                _ => report.cause.clone(),
            };
            let snippet = report.line.as_ref().map(|Line { number, text, underlined }| {
                let underline = AnnotationKind::Primary.span(underlined.start..underlined.end);
                Snippet::source(text).line_start(*number).path(report.file.as_deref()).annotation(underline)
            });
            let group = Level::ERROR
                .primary_title(cause)
                .elements(snippet)
                .element(Level::HELP.message(&report.remedy));
            Renderer::plain().term_width(width.max(40)).render(&[group])
        };
        let more = (self.unreported > 0).then(|| format!("and {} more", self.unreported));
        self.reports.iter().map(render).chain(more).collect::<Vec<_>>().join("\n\n")
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::new(fault.cause, fault.remedy)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.rendered(120))
    }
}

impl std::error::Error for Error {}
