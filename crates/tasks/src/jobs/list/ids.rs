//! The ids of jobs that were given none. They are stored, so they must come out the same in every
//! release.

use jiff::civil::Date;
use mindpace_wire::Job;
use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use crate::kinds::folded;

const DIGEST_DIGITS: usize = 12;

/// Made from what a job says, however it was spelled, and from its `day`.
pub(super) fn row_id(job: &Job, day: Date, times: [Option<f64>; 2]) -> String {
    let mut parts = vec![job.name.clone(), job.every.clone()];
    parts.extend([&job.place, &job.kind, &job.rover_id].map(|name| folded(name)));
    let numbers = times.into_iter().chain([Some(job.priority + 0.0)]);
    parts.extend(numbers.map(|number| number.map(|it| it.to_string()).unwrap_or_default()));
    let mut needs: Vec<String> = job.needs.iter().map(|need| folded(need)).collect();
    needs.sort();
    parts.push(needs.join("|"));
    if let Some(question) = &job.question {
        parts.extend([question.text.clone(), question.options.join("|")]);
    }
    format!("{day}-{}", digest(&parts))
}

/// For the job at this position of a request.
pub(super) fn request_job_id(request_id: &str, position: usize) -> String {
    format!("job-{}", digest(&[request_id.into(), position.to_string()]))
}

/// What the ids of one row have in common on whatever day it is read. Any other id is its own.
pub(crate) fn without_day(id: &str) -> &str {
    match id.rsplit_once('-') {
        Some((day, digest)) if digest.len() == DIGEST_DIGITS && day.parse::<Date>().is_ok() => {
            digest
        }
        _ => id,
    }
}

/// Programs save accents and spaces in different ways, which must not make another job.
fn digest(parts: &[String]) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        let part: String = part.nfkc().collect();
        hasher.update(Vec::from_iter(part.split_whitespace()).join(" "));
        hasher.update([0]);
    }
    let mut digits = format!("{:x}", hasher.finalize());
    digits.truncate(DIGEST_DIGITS);
    digits
}
