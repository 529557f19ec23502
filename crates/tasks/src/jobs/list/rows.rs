//! The rows of a job list as jobs.

use std::io::Cursor;

use jiff::tz::TimeZone;
use mindpace_text::{Error, Row, Table};
use mindpace_wire::{Job, TaskQuestion};

use super::{
    columns::{Column, Columns, is_title},
    ids::row_id,
};
use crate::jobs::{
    ListedJobs, MOST_JOBS, RefusedJobs,
    error::Faults,
    times::{Calendar, Period, Written},
};

/// A cell with a moment, and its text for a refusal.
struct TimeCell {
    written: Written,
    text: String,
}

/// A row whose times cannot be fixed until all rows have been seen.
struct ReadRow {
    job: Job,
    start: Option<TimeCell>,
    due: Option<TimeCell>,
}

pub(super) fn read(
    bytes: &[u8],
    table_name: &str,
    zone: TimeZone,
    now_s: Option<f64>,
) -> Result<ListedJobs, RefusedJobs> {
    let unreadable = |error: Error| RefusedJobs::Unreadable(error.to_string());
    let input = Cursor::new(bytes.to_vec());
    let mut table = Table::with_titles(input, table_name, is_title).map_err(unreadable)?;
    let columns = Columns::of(&table, table_name).map_err(RefusedJobs::Unreadable)?;
    let (mut rows, mut faults) = (Vec::new(), Faults::default());
    loop {
        let read = match table.next_row() {
            Ok(None) => break,
            Ok(Some(row)) => read_row(row, &columns),
            Err(error) => Err(error),
        };
        match read {
            Ok(row) => rows.push(row),
            Err(Error::Invalid {
                line: Some(line),
                problem,
                ..
            }) => faults.add(line as u32, &problem),
            Err(error) => return Err(unreadable(error)),
        }
        if rows.len() + faults.count as usize > MOST_JOBS as usize {
            return Err(RefusedJobs::TooLong);
        }
    }
    table.check_encoding().map_err(unreadable)?;

    let cells = rows.iter().flat_map(|row| row.start.iter().chain(&row.due));
    let is_relative = cells.clone().any(|cell| cell.written.is_relative());
    let calendar = Calendar::new(zone, now_s, cells.map(|cell| &cell.written));
    let mut jobs = Vec::with_capacity(rows.len());
    for row in rows {
        let line = row.job.line;
        match row.into_job(&calendar) {
            Ok(job) => jobs.push(job),
            Err(problem) => faults.add(line, &problem),
        }
    }
    Ok(ListedJobs {
        table_name: table_name.into(),
        jobs: jobs.into(),
        faults,
        counted_from_s: is_relative.then(|| calendar.now_s()),
        ends_the_run: false,
    })
}

fn read_row(row: Row, columns: &Columns) -> Result<ReadRow, Error> {
    let (text, value) = (|it| columns.text(row, it), |it| columns.value(row, it));
    let error = |column, problem: &str| row.error(columns.index(column).unwrap_or(0), problem);
    let parts = |text: &str, separators: &[char]| -> Vec<String> {
        let parts = text.split(separators).map(str::trim);
        parts.filter(|it| !it.is_empty()).map(Into::into).collect()
    };
    let time_cell = |sources: [Column; 3]| {
        let Some(&column) = sources.iter().find(|&&it| !value(it).is_empty()) else {
            return Ok(None);
        };
        let text = sources.map(value).join(" ").trim().to_owned();
        match Written::parse(&text) {
            Ok(written) => Ok(Some(TimeCell { written, text })),
            Err(problem) => Err(error(column, &problem.to_string())),
        }
    };
    let priority = match columns.index(Column::Priority) {
        Some(index) if !value(Column::Priority).is_empty() => row.number(index)?,
        _ => 0.0,
    };
    let every = match value(Column::Every) {
        "" => String::new(),
        every => match every.parse::<Period>() {
            Ok(period) => period.to_string(),
            Err(problem) => return Err(error(Column::Every, &problem.to_string())),
        },
    };
    let urgent = match &*value(Column::Urgent).to_lowercase() {
        "yes" | "y" | "true" | "1" | "x" => true,
        "no" | "n" | "false" | "0" | "" => false,
        _ => return Err(error(Column::Urgent, "write yes or no")),
    };
    let options = parts(value(Column::Options), &['|']);
    let question = match value(Column::Question) {
        "" if options.is_empty() => None,
        "" => return Err(error(Column::Options, "options need a question")),
        question => Some(TaskQuestion {
            text: question.into(),
            options,
            urgent,
            ..TaskQuestion::default()
        }),
    };
    let job = Job {
        id: value(Column::Id).into(),
        name: text(Column::Name).into(),
        place: value(Column::Place).into(),
        kind: value(Column::Kind).into(),
        rover_id: value(Column::Rover).into(),
        needs: parts(value(Column::Needs), &['|', ',', ';']),
        priority,
        every,
        question,
        line: row.line() as u32,
        ..Job::default()
    };
    Ok(ReadRow {
        job,
        start: time_cell([Column::StartDate, Column::Start, Column::StartTime])?,
        due: time_cell([Column::DueDate, Column::Due, Column::DueTime])?,
    })
}

impl ReadRow {
    fn into_job(mut self, calendar: &Calendar) -> Result<Job, String> {
        let mut first_day = None;
        let mut moment_s = |cell: &Option<TimeCell>, title: &str| {
            let Some(TimeCell { written, text }) = cell else {
                return Ok(None);
            };
            let moment_s = calendar.day(written, first_day).and_then(|day| {
                first_day.get_or_insert(day);
                calendar.moment_s(written, day, title == "due")
            });
            let wrong = |problem| format!("column `{title}` holds {text:?}: {problem}");
            moment_s.map(Some).map_err(wrong)
        };
        self.job.start_s = moment_s(&self.start, "start")?;
        self.job.due_s = moment_s(&self.due, "due")?;
        if self.job.id.is_empty() {
            // A row must be known again at a later hour, and a recurring one on a later day.
            let is_dated = self.start.as_ref().is_some_and(|it| it.written.is_dated());
            let recurs = !self.job.every.is_empty() && !is_dated;
            let cells = [(&self.start, self.job.start_s), (&self.due, self.job.due_s)];
            let times = cells.map(|(cell, moment_s)| match &cell.as_ref()?.written {
                cell if cell.is_relative() || (recurs && !cell.is_dated()) => cell.dayless_s(),
                _ => moment_s,
            });
            let day = first_day.unwrap_or(calendar.today());
            self.job.id = row_id(&self.job, day, times);
        }
        Ok(self.job)
    }
}
