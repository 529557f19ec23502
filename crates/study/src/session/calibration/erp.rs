//! The averages that show a person their own response.

use mindpace_analysis::{ClassMean, ErpSettings, Reference, average};
use mindpace_decode::Model;
use mindpace_eeg::MemoryRecording;
use mindpace_wire::{CalibrationResult, Traces};

use super::{NONTARGET, TARGET};
use crate::session::Error;

/// The result of training `model` on `oddball`.
pub(super) fn result(oddball: &MemoryRecording, model: &Model) -> Result<CalibrationResult, Error> {
    let settings = ErpSettings {
        band_hz: [0.5, 20.0],
        reference: Reference::Recorded,
        channels: model.channels().to_vec(),
        ..ErpSettings::default()
    };
    let means = average(&mut oddball.clone(), &[TARGET, NONTARGET], &settings)?;
    let ([target, nontarget], &[start_s, next_s, ..]) = (&means.classes[..], &means.times_s[..])
    else {
        return Err(Error::NothingToAverage);
    };
    let traces = |class: &ClassMean| Traces {
        start_s,
        sample_rate_hz: 1.0 / (next_s - start_s),
        channels: means.channels.clone(),
        samples: class.mean.t().iter().map(|&uv| uv as f32).collect(),
    };
    let [from_s, to_s] = settings.peak_s;
    let difference = &target.mean - &nontarget.mean;
    let power = |channel: usize| -> f64 {
        let row = difference.row(channel).into_iter().zip(&means.times_s);
        row.filter(|(_, time_s)| (from_s..=to_s).contains(*time_s))
            .map(|(uv, _)| uv * uv)
            .sum()
    };
    let best = (0..means.channels.len()).max_by(|&a, &b| power(a).total_cmp(&power(b)));
    Ok(CalibrationResult {
        auc: model.performance().auc,
        target: Some(traces(target)),
        nontarget: Some(traces(nontarget)),
        targets: target.epochs as u32,
        nontargets: nontarget.epochs as u32,
        rejected: (target.rejected + nontarget.rejected) as u32,
        best_channel: best
            .map(|channel| means.channels[channel].clone())
            .unwrap_or_default(),
        simulated: model.simulated(),
    })
}
