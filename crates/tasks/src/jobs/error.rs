//! Why jobs are not queued.

use mindpace_wire::JobFault;

use super::MOST_JOBS;

/// A refusal names this many bad rows, and counts the rest.
const NAMED_FAULTS: usize = 20;
const MAX_PROBLEM_CHARS: usize = 400;
/// gRPC carries a refusal in a header, of which some clients take no more than 8 kB.
const MAX_HEADER_BYTES: usize = 6000;

/// Why none of a list's jobs is queued.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RefusedJobs {
    /// The table as a whole cannot be read.
    #[error("{0}")]
    Unreadable(String),
    /// The table of this name is past [`ListedJobs::MAX_BYTES`](super::ListedJobs::MAX_BYTES).
    #[error("{0} is larger than 4 MiB, which is the limit for a job list: split it")]
    TooLarge(String),
    /// The list has more jobs than any book takes.
    #[error("a job list may have at most {MOST_JOBS} jobs: split it")]
    TooLong,
    /// Some jobs are wrong.
    #[error("{}", describe(table_name, faults, *count))]
    Faulty {
        /// The table's name, or empty for jobs that were spelled out.
        table_name: String,
        /// The first few, in the order of their lines.
        faults: Vec<JobFault>,
        /// How many there are.
        count: u32,
    },
    /// The book has no room for them all.
    #[error(
        "{new} new jobs and the {open} that are open would be more than tasks.max_jobs, which is \
         {most}: none was queued"
    )]
    Full {
        /// How many of the list's jobs are not yet known.
        new: usize,
        /// How many jobs are waiting or running.
        open: usize,
        /// The limit.
        most: usize,
    },
}

/// The bad rows of one list.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Faults {
    pub(super) first: Vec<JobFault>,
    pub(super) count: u32,
}

impl Faults {
    /// Whether a refusal would name a fault on this line.
    pub(super) fn would_name(&self, line: u32) -> bool {
        let last = self.first.get(NAMED_FAULTS - 1);
        last.is_none_or(|last| line < last.line)
    }

    pub(super) fn add(&mut self, line: u32, problem: &str) {
        self.count = self.count.saturating_add(1);
        if self.would_name(line) {
            let problem = problem.chars().take(MAX_PROBLEM_CHARS);
            let problem = problem
                .map(|c| if c.is_control() { ' ' } else { c })
                .collect();
            let index = self.first.partition_point(|fault| fault.line <= line);
            self.first.insert(index, JobFault { line, problem });
            self.first.truncate(NAMED_FAULTS);
        }
    }

    pub(super) fn into_result(self, table_name: &str) -> Result<(), RefusedJobs> {
        match self.count {
            0 => Ok(()),
            count => Err(RefusedJobs::Faulty {
                table_name: table_name.into(),
                faults: self.first,
                count,
            }),
        }
    }
}

fn describe(table_name: &str, faults: &[JobFault], count: u32) -> String {
    let mut header_bytes = 0;
    let mut lines: Vec<String> = Vec::new();
    for JobFault { line, problem } in faults {
        let text = match table_name {
            "" => format!("job {line}: {problem}"),
            name => format!("{name}, line {line}: {problem}"),
        };
        // In a header, most other bytes than letters and digits take three.
        header_bytes +=
            text.len() + 2 * text.bytes().filter(|b| !b.is_ascii_alphanumeric()).count();
        if header_bytes > MAX_HEADER_BYTES && !lines.is_empty() {
            break;
        }
        lines.push(text);
    }
    lines.push(match (count as usize).saturating_sub(lines.len()) {
        0 => "No job was queued.".into(),
        more => format!("{more} more are wrong. No job was queued."),
    });
    lines.join("\n")
}
