//! Time at the start of a run in which the workload index finds the operator's rest.

use mindpace_lab::Scenario;
use mindpace_nodes::acquisition::SourceSpec;

/// The filters settle and the index takes its first windows in about 36 s.
const REST_S: f64 = 45.0;

/// Puts the first message off, unless the scenario has its own lead-in. A quick policy leaves no
/// quiet window between tasks, so without this there would be no index until the first break.
pub(super) fn make_time(scenario: &mut Scenario) {
    let has_index = match scenario.eeg.source {
        SourceSpec::None => false,
        SourceSpec::Synthetic if scenario.synthetic.work_suppression > 0.0 => true,
        _ => scenario.detector.workload_model.is_some(),
    };
    if has_index && scenario.pacing.lead_in_s == Scenario::default().pacing.lead_in_s {
        scenario.pacing.lead_in_s = REST_S;
        eprintln!(
            "The first message waits {REST_S} s. Please relax meanwhile, so that the workload index finds your rest."
        );
    }
}
