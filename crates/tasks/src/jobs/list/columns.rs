//! Which column of a job list holds what.

use mindpace_text::{Row, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column {
    Name,
    Id,
    Place,
    Kind,
    Rover,
    Needs,
    Priority,
    Start,
    StartDate,
    StartTime,
    Due,
    DueDate,
    DueTime,
    Every,
    Question,
    Options,
    Urgent,
}

/// The title of each column, and then what people also call it.
const TITLES: [(Column, &[&str]); 17] = [
    (Column::Name, &["name", "jobname", "job", "title", "task"]),
    (Column::Id, &["id", "jobid"]),
    (Column::Place, &["place", "placename", "location"]),
    (Column::Kind, &["kind", "kindname"]),
    (Column::Rover, &["rover", "roverid", "robot"]),
    (Column::Needs, &["needs", "skills", "requires"]),
    (Column::Priority, &["priority", "prio"]),
    (Column::Start, &["start", "starts", "startat"]),
    (Column::StartDate, &["startdate", "date"]),
    (Column::StartTime, &["starttime", "time"]),
    (Column::Due, &["due", "deadline", "dueby", "dueat"]),
    (Column::DueDate, &["duedate"]),
    (Column::DueTime, &["duetime"]),
    (Column::Every, &["every", "repeat", "recurrence"]),
    (Column::Question, &["question"]),
    (Column::Options, &["options", "answers", "choices"]),
    (Column::Urgent, &["urgent"]),
];

fn letters(title: &str) -> String {
    let letters = title.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

pub(super) fn is_title(cell: &str) -> bool {
    let letters = letters(cell);
    TITLES.iter().any(|(_, titles)| titles.contains(&&*letters))
}

pub(super) struct Columns([Option<usize>; TITLES.len()]);

impl Columns {
    /// Other columns are passed over, unless one looks like a slip for a column that is missing.
    pub(super) fn of(table: &Table, table_name: &str) -> Result<Self, String> {
        let mut columns = Self([None; TITLES.len()]);
        for (column, titles) in TITLES {
            let present = titles.iter().find(|title| table.column(title).is_some());
            if present.is_some() || column == Column::Name {
                let index = table.require(present.unwrap_or(&titles[0]));
                columns.0[column as usize] = Some(index.map_err(|error| error.to_string())?);
            }
        }
        for title in table.header().iter().filter(|title| !is_title(title)) {
            let mut missing = TITLES.iter().filter(|it| columns.index(it.0).is_none());
            if let Some((_, [meant, ..])) = missing.find(|it| is_slip_for(title, it.1[0])) {
                return Err(format!(
                    "{table_name}: is the column `{title:.60}` meant to be `{meant}`? Name it so, \
                     or give it an unlike name to have it passed over"
                ));
            }
        }
        if columns.index(Column::Place).is_none() && columns.index(Column::Question).is_none() {
            return Err(format!(
                "{table_name}: a job list needs a column `place` or a column `question`"
            ));
        }
        Ok(columns)
    }

    pub(super) fn index(&self, column: Column) -> Option<usize> {
        self.0[column as usize]
    }

    /// Empty if the table has no such column.
    pub(super) fn text<'a>(&self, row: Row<'a>, column: Column) -> &'a str {
        self.index(column).map_or("", |index| row.text(index))
    }

    /// The same for a cell in which a dash or `n/a` can only mean that there is nothing.
    pub(super) fn value<'a>(&self, row: Row<'a>, column: Column) -> &'a str {
        let text = self.text(row, column);
        let blanks = [
            "-", "\u{2013}", "\u{2014}", "n/a", "na", "null", "none", "nan",
        ];
        let is_blank = blanks.iter().any(|blank| text.eq_ignore_ascii_case(blank));
        if is_blank { "" } else { text }
    }
}

/// Whether a title is `meant` with a remark, as in `start (UTC)`, or with one letter amiss.
fn is_slip_for(title: &str, meant: &str) -> bool {
    let head = letters(title.split(['(', '[']).next().unwrap_or_default());
    head == meant || (meant.len() > 3 && strsim::osa_distance(&head, meant) == 1)
}
