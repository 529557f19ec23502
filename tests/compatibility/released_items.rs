//! Uses every released public item by its path and signature, as an outside program may.
//! `freeze_rust_items.py` wrote this file. Never edit it to make a change compile.
#![allow(warnings, clippy::all, missing_docs, unreachable_pub)]

#[rustfmt::skip]
mod analysis {
    const _: () = { use mindpace_analysis::ClassMean; };
    fn f0(it: &mindpace_analysis::ClassMean) { match it { mindpace_analysis::ClassMean { mean: f_mean, epochs: f_epochs, rejected: f_rejected } => { let _: &ndarray::Array2<f64> = f_mean; let _: &usize = f_epochs; let _: &usize = f_rejected; } } }
    fn f1() where mindpace_analysis::ClassMean: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_analysis::ClassMeans; };
    fn f2(it: &mindpace_analysis::ClassMeans) { match it { mindpace_analysis::ClassMeans { channels: f_channels, times_s: f_times_s, classes: f_classes } => { let _: &Vec<String> = f_channels; let _: &Vec<f64> = f_times_s; let _: &Vec<mindpace_analysis::ClassMean> = f_classes; } } }
    fn f3() where mindpace_analysis::ClassMeans: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_analysis::Detector; };
    fn f4(it: &mindpace_analysis::Detector) { match it { mindpace_analysis::Detector::Train { 0: f_0 } => { let _: &Box<mindpace_decode::Pipeline> = f_0; } mindpace_analysis::Detector::Apply { 0: f_0 } => { let _: &Box<mindpace_decode::Model> = f_0; } } }
    fn f5() where mindpace_analysis::Detector: Send + Sync + Unpin {  }
    const _: () = { use mindpace_analysis::ErpSettings; };
    fn f6(it: &mindpace_analysis::ErpSettings) { match it { mindpace_analysis::ErpSettings { band_hz: f_band_hz, epoch_s: f_epoch_s, reference: f_reference, recording_reference: f_recording_reference, reject_uv: f_reject_uv, peak_s: f_peak_s, polarity: f_polarity, channel: f_channel, channels: f_channels, rhythms_hz: f_rhythms_hz, .. } => { let _: &[f64; 2] = f_band_hz; let _: &[f64; 2] = f_epoch_s; let _: &mindpace_analysis::Reference = f_reference; let _: &Option<String> = f_recording_reference; let _: &f64 = f_reject_uv; let _: &[f64; 2] = f_peak_s; let _: &mindpace_analysis::Polarity = f_polarity; let _: &Option<String> = f_channel; let _: &Vec<String> = f_channels; let _: &Vec<[f64; 2]> = f_rhythms_hz; } } }
    fn f7() where mindpace_analysis::ErpSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f8(a0: & mindpace_analysis::ErpSettings) { let _: std::result::Result<(), mindpace_analysis::Error> = <mindpace_analysis::ErpSettings>::validate(a0); }
    const _: () = { use mindpace_analysis::Error; };
    fn f9(it: &mindpace_analysis::Error) { match it { mindpace_analysis::Error::Setting { 0: f_0 } => { let _: &mindpace_text::InvalidSetting = f_0; } mindpace_analysis::Error::Data { 0: f_0 } => { let _: &String = f_0; } mindpace_analysis::Error::Recording { 0: f_0 } => { let _: &mindpace_eeg::Error = f_0; } mindpace_analysis::Error::Detector { 0: f_0 } => { let _: &mindpace_decode::Error = f_0; } mindpace_analysis::Error::Text { 0: f_0 } => { let _: &mindpace_text::Error = f_0; } _ => {  } } }
    fn f10() where mindpace_analysis::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_text::InvalidSetting> + From<mindpace_eeg::Error> + From<mindpace_decode::Error> + From<mindpace_text::Error> {  }
    const _: () = { use mindpace_analysis::Files; };
    fn f11(it: &mindpace_analysis::Files) { match it { mindpace_analysis::Files { html: f_html, attachments: f_attachments } => { let _: &String = f_html; let _: &Vec<(String, String, )> = f_attachments; } } }
    fn f12() where mindpace_analysis::Files: Send + Sync + Unpin + std::fmt::Debug + Default {  }
    const _: () = { use mindpace_analysis::Finding; };
    fn f13(it: &mindpace_analysis::Finding) { match it { mindpace_analysis::Finding { name: f_name, test: f_test, effect: f_effect, p: f_p, p_holm: f_p_holm, significant: f_significant } => { let _: &String = f_name; let _: &String = f_test; let _: &f64 = f_effect; let _: &f64 = f_p; let _: &f64 = f_p_holm; let _: &bool = f_significant; } } }
    fn f14() where mindpace_analysis::Finding: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_analysis::History; };
    fn f15(it: &mindpace_analysis::History) { match it { mindpace_analysis::History { warnings: f_warnings, .. } => { let _: &Vec<String> = f_warnings; } } }
    fn f16() where mindpace_analysis::History: Send + Sync + Unpin + Clone + std::fmt::Debug + Default {  }
    fn f17(a0: mindpace_wire::RunInfo) { let _: mindpace_analysis::History = <mindpace_analysis::History>::new(a0); }
    fn f18(a0: & mut mindpace_analysis::History, a1: mindpace_wire::Event) { let _: () = <mindpace_analysis::History>::handle_event(a0, a1); }
    fn f19(a0: & mut mindpace_analysis::History, a1: f64, a2: & mindpace_wire::RoverState) { let _: () = <mindpace_analysis::History>::handle_rover(a0, a1, a2); }
    const _: () = { use mindpace_analysis::Log; };
    fn f20(it: &mindpace_analysis::Log) { match it { mindpace_analysis::Log { history: f_history, eeg: f_eeg } => { let _: &mindpace_analysis::History = f_history; let _: &Option<Box<dyn mindpace_eeg::Recording>> = f_eeg; } } }
    fn f21() where mindpace_analysis::Log: Send + Unpin {  }
    const _: () = { use mindpace_analysis::Polarity; };
    fn f22(it: &mindpace_analysis::Polarity) { match it { mindpace_analysis::Polarity::Positive => {  } mindpace_analysis::Polarity::Negative => {  } _ => {  } } }
    fn f23() where mindpace_analysis::Polarity: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::Recordings; };
    fn f24(it: &mindpace_analysis::Recordings) { match it { mindpace_analysis::Recordings { names: f_names, recordings: f_recordings, labels: f_labels, erp: f_erp, detector: f_detector } => { let _: &Vec<String> = f_names; let _: &Vec<Box<dyn mindpace_eeg::Recording>> = f_recordings; let _: &mindpace_decode::Labels = f_labels; let _: &mindpace_analysis::ErpSettings = f_erp; let _: &Option<mindpace_analysis::Detector> = f_detector; } } }
    fn f25() where mindpace_analysis::Recordings: Send + Unpin {  }
    const _: () = { use mindpace_analysis::Reference; };
    fn f26(it: &mindpace_analysis::Reference) { match it { mindpace_analysis::Reference::Auto => {  } mindpace_analysis::Reference::Average => {  } mindpace_analysis::Reference::Mastoids => {  } mindpace_analysis::Reference::Recorded => {  } _ => {  } } }
    fn f27() where mindpace_analysis::Reference: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::Report; };
    fn f28(it: &mindpace_analysis::Report) { match it { mindpace_analysis::Report { .. } => {  } } }
    fn f29() where mindpace_analysis::Report: Send + Sync + Unpin + std::fmt::Debug + Default {  }
    fn f30(a0: & mut mindpace_analysis::Report, a1: mindpace_analysis::Recordings) { let _: std::result::Result<(), mindpace_analysis::Error> = <mindpace_analysis::Report>::add_recordings(a0, a1); }
    fn f31(a0: & mindpace_analysis::Report, a1: & str) { let _: mindpace_analysis::Files = <mindpace_analysis::Report>::render(a0, a1); }
    fn f32(a0: impl Into<String>) { let _: mindpace_analysis::Report = <mindpace_analysis::Report>::new(a0); }
    fn f33(a0: & mindpace_analysis::Report) { let _: Vec<mindpace_analysis::Finding> = <mindpace_analysis::Report>::findings(a0); }
    fn f34(a0: & mindpace_analysis::Report) { let _: & mindpace_analysis::study::Verdicts = <mindpace_analysis::Report>::verdicts(a0); }
    fn f35(a0: & mindpace_analysis::Report) { let _: Vec<& str> = <mindpace_analysis::Report>::warnings(a0); }
    fn f36(a0: & mut mindpace_analysis::Report, a1: & str, a2: & mindpace_analysis::History) { let _: () = <mindpace_analysis::Report>::add_run(a0, a1, a2); }
    fn f37(a0: & mut mindpace_analysis::Report, a1: & std::path::Path, a2: & mindpace_analysis::study::Manifest, a3: & (dyn std::ops::Fn(& std::path::Path) -> std::result::Result<mindpace_analysis::Log, mindpace_analysis::Error> + Sync)) { let _: std::result::Result<(), mindpace_analysis::Error> = <mindpace_analysis::Report>::add_study(a0, a1, a2, a3); }
    fn f38(a0: & mut mindpace_analysis::Report, a1: & std::path::Path) { let _: std::result::Result<(), mindpace_analysis::Error> = <mindpace_analysis::Report>::add_sweep(a0, a1); }
    const _: () = { use mindpace_analysis::average; };
    fn f39(a0: & mut dyn mindpace_eeg::Recording, a1: & [& str], a2: & mindpace_analysis::ErpSettings) { let _: std::result::Result<mindpace_analysis::ClassMeans, mindpace_analysis::Error> = mindpace_analysis::average(a0, a1, a2); }
    const _: () = { use mindpace_analysis::stats::Interval; };
    fn f40(it: &mindpace_analysis::stats::Interval) { match it { mindpace_analysis::stats::Interval { estimate: f_estimate, low: f_low, high: f_high } => { let _: &f64 = f_estimate; let _: &f64 = f_low; let _: &f64 = f_high; } } }
    fn f41() where mindpace_analysis::stats::Interval: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_analysis::stats::mean_interval; };
    fn f42(a0: & [f64]) { let _: Option<mindpace_analysis::stats::Interval> = mindpace_analysis::stats::mean_interval(a0); }
    const _: () = { use mindpace_analysis::stats::paired_interval; };
    fn f43(a0: & [f64], a1: & [f64]) { let _: Option<mindpace_analysis::stats::Interval> = mindpace_analysis::stats::paired_interval(a0, a1); }
    const _: () = { use mindpace_analysis::study::Answer; };
    fn f44(it: &mindpace_analysis::study::Answer) { match it { mindpace_analysis::study::Answer { id: f_id, text: f_text, value: f_value } => { let _: &String = f_id; let _: &String = f_text; let _: &String = f_value; } } }
    fn f45() where mindpace_analysis::study::Answer: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::BlockAnswer; };
    fn f46(it: &mindpace_analysis::study::BlockAnswer) { match it { mindpace_analysis::study::BlockAnswer { given: f_given, correct: f_correct } => { let _: &String = f_given; let _: &String = f_correct; } } }
    fn f47() where mindpace_analysis::study::BlockAnswer: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::Comparison; };
    fn f48(it: &mindpace_analysis::study::Comparison) { match it { mindpace_analysis::study::Comparison { measure: f_measure, of: f_of, published: f_published, ours: f_ours, low: f_low, high: f_high, differs: f_differs } => { let _: &mindpace_analysis::study::Measure = f_measure; let _: &String = f_of; let _: &f64 = f_published; let _: &Option<f64> = f_ours; let _: &Option<f64> = f_low; let _: &Option<f64> = f_high; let _: &Option<bool> = f_differs; } } }
    fn f49() where mindpace_analysis::study::Comparison: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_analysis::study::Contrast; };
    fn f50(it: &mindpace_analysis::study::Contrast) { match it { mindpace_analysis::study::Contrast { name: f_name, target: f_target, nontarget: f_nontarget, conditions: f_conditions, pipeline: f_pipeline, channels: f_channels, transfer: f_transfer, across_people: f_across_people, .. } => { let _: &String = f_name; let _: &Vec<String> = f_target; let _: &Vec<String> = f_nontarget; let _: &Vec<String> = f_conditions; let _: &Option<String> = f_pipeline; let _: &Vec<String> = f_channels; let _: &bool = f_transfer; let _: &bool = f_across_people; } } }
    fn f51() where mindpace_analysis::study::Contrast: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::study::Effect; };
    fn f52(it: &mindpace_analysis::study::Effect) { match it { mindpace_analysis::study::Effect { name: f_name, labels: f_labels, conditions: f_conditions, channels: f_channels, window_s: f_window_s, band_hz: f_band_hz, .. } => { let _: &String = f_name; let _: &Vec<String> = f_labels; let _: &Vec<String> = f_conditions; let _: &Vec<String> = f_channels; let _: &[f64; 2] = f_window_s; let _: &Option<[f64; 2]> = f_band_hz; } } }
    fn f53() where mindpace_analysis::study::Effect: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    const _: () = { use mindpace_analysis::study::Manifest; };
    fn f54(it: &mindpace_analysis::study::Manifest) { match it { mindpace_analysis::study::Manifest { version: f_version, title: f_title, simulated: f_simulated, participants: f_participants, analysis: f_analysis } => { let _: &u32 = f_version; let _: &String = f_title; let _: &bool = f_simulated; let _: &Vec<mindpace_analysis::study::Participant> = f_participants; let _: &mindpace_analysis::study::Plan = f_analysis; } } }
    fn f55() where mindpace_analysis::study::Manifest: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    fn f56() { let _: & str = <mindpace_analysis::study::Manifest>::FILE_NAME; }
    fn f57() { let _: u32 = <mindpace_analysis::study::Manifest>::VERSION; }
    fn f58(a0: & std::path::Path) { let _: std::result::Result<mindpace_analysis::study::Manifest, mindpace_analysis::Error> = <mindpace_analysis::study::Manifest>::load(a0); }
    const _: () = { use mindpace_analysis::study::Measure; };
    fn f59(it: &mindpace_analysis::study::Measure) { match it { mindpace_analysis::study::Measure::RuntimeS => {  } mindpace_analysis::study::Measure::ReactionTimeS => {  } mindpace_analysis::study::Measure::LateOrMissed => {  } mindpace_analysis::study::Measure::IntervalS => {  } mindpace_analysis::study::Measure::OnlineAuc => {  } mindpace_analysis::study::Measure::OnlineBalancedAccuracy => {  } mindpace_analysis::study::Measure::OfflineAuc => {  } mindpace_analysis::study::Measure::OfflineBalancedAccuracy => {  } _ => {  } } }
    fn f60() where mindpace_analysis::study::Measure: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::study::Participant; };
    fn f61(it: &mindpace_analysis::study::Participant) { match it { mindpace_analysis::study::Participant { name: f_name, questionnaires: f_questionnaires, runs: f_runs } => { let _: &String = f_name; let _: &Vec<mindpace_analysis::study::Questionnaire> = f_questionnaires; let _: &Vec<mindpace_analysis::study::Run> = f_runs; } } }
    fn f62() where mindpace_analysis::study::Participant: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::Plan; };
    fn f63(it: &mindpace_analysis::study::Plan) { match it { mindpace_analysis::study::Plan { alpha: f_alpha, pipeline: f_pipeline, erp: f_erp, effects: f_effects, contrasts: f_contrasts, source: f_source, published: f_published, published_findings: f_published_findings, .. } => { let _: &f64 = f_alpha; let _: &Option<String> = f_pipeline; let _: &mindpace_analysis::ErpSettings = f_erp; let _: &Vec<mindpace_analysis::study::Effect> = f_effects; let _: &Vec<mindpace_analysis::study::Contrast> = f_contrasts; let _: &String = f_source; let _: &Vec<mindpace_analysis::study::Published> = f_published; let _: &Vec<mindpace_analysis::study::PublishedFinding> = f_published_findings; } } }
    fn f64() where mindpace_analysis::study::Plan: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f65(a0: & mindpace_analysis::study::Plan) { let _: std::result::Result<(), mindpace_analysis::Error> = <mindpace_analysis::study::Plan>::validate(a0); }
    const _: () = { use mindpace_analysis::study::Published; };
    fn f66(it: &mindpace_analysis::study::Published) { match it { mindpace_analysis::study::Published { measure: f_measure, of: f_of, contrast: f_contrast, value: f_value, .. } => { let _: &mindpace_analysis::study::Measure = f_measure; let _: &String = f_of; let _: &Option<String> = f_contrast; let _: &f64 = f_value; } } }
    fn f67() where mindpace_analysis::study::Published: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::study::PublishedFinding; };
    fn f68(it: &mindpace_analysis::study::PublishedFinding) { match it { mindpace_analysis::study::PublishedFinding { name: f_name, significant: f_significant, .. } => { let _: &String = f_name; let _: &bool = f_significant; } } }
    fn f69() where mindpace_analysis::study::PublishedFinding: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_analysis::study::Questionnaire; };
    fn f70(it: &mindpace_analysis::study::Questionnaire) { match it { mindpace_analysis::study::Questionnaire { name: f_name, run: f_run, answers: f_answers, score: f_score } => { let _: &String = f_name; let _: &Option<String> = f_run; let _: &Vec<mindpace_analysis::study::Answer> = f_answers; let _: &Option<f64> = f_score; } } }
    fn f71() where mindpace_analysis::study::Questionnaire: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::ResponseTally; };
    fn f72(it: &mindpace_analysis::study::ResponseTally) { match it { mindpace_analysis::study::ResponseTally { stream: f_stream, label: f_label, expects_response: f_expects_response, shown: f_shown, answered: f_answered, reaction_times_s: f_reaction_times_s } => { let _: &String = f_stream; let _: &String = f_label; let _: &bool = f_expects_response; let _: &u32 = f_shown; let _: &u32 = f_answered; let _: &Vec<f64> = f_reaction_times_s; } } }
    fn f73() where mindpace_analysis::study::ResponseTally: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::Run; };
    fn f74(it: &mindpace_analysis::study::Run) { match it { mindpace_analysis::study::Run { name: f_name, condition: f_condition, folder: f_folder, model: f_model, trained_on: f_trained_on, responses: f_responses, block_answers: f_block_answers } => { let _: &String = f_name; let _: &String = f_condition; let _: &std::path::PathBuf = f_folder; let _: &Option<std::path::PathBuf> = f_model; let _: &Vec<String> = f_trained_on; let _: &Vec<mindpace_analysis::study::ResponseTally> = f_responses; let _: &Vec<mindpace_analysis::study::BlockAnswer> = f_block_answers; } } }
    fn f75() where mindpace_analysis::study::Run: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_analysis::study::Verdicts; };
    fn f76(it: &mindpace_analysis::study::Verdicts) { match it { mindpace_analysis::study::Verdicts { comparisons: f_comparisons, differences: f_differences } => { let _: &Vec<mindpace_analysis::study::Comparison> = f_comparisons; let _: &Vec<String> = f_differences; } } }
    fn f77() where mindpace_analysis::study::Verdicts: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize {  }
}
#[rustfmt::skip]
mod console {
    const _: () = { use mindpace_console::Asset; };
    fn f78(it: &mindpace_console::Asset) { match it { mindpace_console::Asset { media_type: f_media_type, bytes: f_bytes } => { let _: &&'static str = f_media_type; let _: &&'static [u8] = f_bytes; } } }
    fn f79() where mindpace_console::Asset: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    const _: () = { use mindpace_console::asset; };
    fn f80(a0: & str) { let _: Option<mindpace_console::Asset> = mindpace_console::asset(a0); }
}
#[rustfmt::skip]
mod decode {
    const _: () = { use mindpace_decode::ChannelsByTimes; };
    fn f81(it: &mindpace_decode::ChannelsByTimes) { match it { mindpace_decode::ChannelsByTimes { times_s: f_times_s, values: f_values } => { let _: &Vec<f64> = f_times_s; let _: &ndarray::Array2<f64> = f_values; } } }
    fn f82() where mindpace_decode::ChannelsByTimes: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_decode::Class; };
    fn f83(it: &mindpace_decode::Class) { match it { mindpace_decode::Class::Standard => {  } mindpace_decode::Class::Deviant => {  } mindpace_decode::Class::Target => {  } } }
    fn f84() where mindpace_decode::Class: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::fmt::Display {  }
    const _: () = { use mindpace_decode::Detector; };
    fn f85(it: &mindpace_decode::Detector) { match it { mindpace_decode::Detector { .. } => {  } } }
    fn f86() where mindpace_decode::Detector: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f87(a0: std::sync::Arc<mindpace_decode::Model>, a1: & [impl std::convert::AsRef<str>], a2: f64) { let _: std::result::Result<mindpace_decode::Detector, mindpace_decode::Error> = <mindpace_decode::Detector>::new(a0, a1, a2); }
    fn f88(a0: mindpace_decode::Detector) { let _: mindpace_decode::Detector = <mindpace_decode::Detector>::adapting(a0); }
    fn f89(a0: & mindpace_decode::Detector) { let _: & std::sync::Arc<mindpace_decode::Model> = <mindpace_decode::Detector>::model(a0); }
    fn f90(a0: & mindpace_decode::Detector) { let _: f64 = <mindpace_decode::Detector>::latency_s(a0); }
    fn f91(a0: & mut mindpace_decode::Detector, a1: f64, a2: & [f32]) { let _: () = <mindpace_decode::Detector>::handle_block(a0, a1, a2); }
    fn f92(a0: & mut mindpace_decode::Detector) { let _: () = <mindpace_decode::Detector>::handle_gap(a0); }
    fn f93(a0: & mut mindpace_decode::Detector, a1: u64, a2: f64) { let _: () = <mindpace_decode::Detector>::handle_onset(a0, a1, a2); }
    fn f94(a0: & mut mindpace_decode::Detector, a1: f64) { let _: () = <mindpace_decode::Detector>::handle_timeout(a0, a1); }
    fn f95(a0: & mut mindpace_decode::Detector) { let _: Option<mindpace_decode::Verdict> = <mindpace_decode::Detector>::poll_verdict(a0); }
    const _: () = { use mindpace_decode::Epochs; };
    fn f96(it: &mindpace_decode::Epochs) { match it { mindpace_decode::Epochs { .. } => {  } } }
    fn f97() where mindpace_decode::Epochs: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f98(a0: & mindpace_decode::Pipeline, a1: & mut [Box<dyn mindpace_eeg::Recording>], a2: & mindpace_decode::Labels, a3: & [String]) { let _: std::result::Result<mindpace_decode::Epochs, mindpace_decode::Error> = <mindpace_decode::Epochs>::cut(a0, a1, a2, a3); }
    fn f99<'a>(a0: impl std::iter::IntoIterator<Item = &'a mindpace_decode::Epochs>) { let _: std::result::Result<mindpace_decode::Epochs, mindpace_decode::Error> = <mindpace_decode::Epochs>::concat(a0); }
    fn f100(a0: & mindpace_decode::Epochs, a1: usize) { let _: mindpace_decode::Epochs = <mindpace_decode::Epochs>::first_targets(a0, a1); }
    fn f101(a0: & mindpace_decode::Epochs, a1: u64) { let _: mindpace_decode::Epochs = <mindpace_decode::Epochs>::shuffled(a0, a1); }
    fn f102(a0: & mindpace_decode::Epochs) { let _: mindpace_decode::Epochs = <mindpace_decode::Epochs>::aligned(a0); }
    fn f103(a0: & mindpace_decode::Epochs, a1: mindpace_decode::Class) { let _: usize = <mindpace_decode::Epochs>::count(a0, a1); }
    fn f104(a0: & mindpace_decode::Epochs) { let _: usize = <mindpace_decode::Epochs>::n_incomplete(a0); }
    fn f105(a0: & mindpace_decode::Epochs) { let _: & [String] = <mindpace_decode::Epochs>::channels(a0); }
    fn f106(a0: & mindpace_decode::Epochs) { let _: & [String] = <mindpace_decode::Epochs>::dead_channels(a0); }
    fn f107(a0: & mindpace_decode::Epochs) { let _: bool = <mindpace_decode::Epochs>::simulated(a0); }
    fn f108(a0: & mindpace_decode::Epochs) { let _: mindpace_decode::ChannelsByTimes = <mindpace_decode::Epochs>::signed_r_squared(a0); }
    const _: () = { use mindpace_decode::Error; };
    fn f109(it: &mindpace_decode::Error) { match it { mindpace_decode::Error::Recording { 0: f_0 } => { let _: &mindpace_eeg::Error = f_0; } mindpace_decode::Error::Text { 0: f_0 } => { let _: &mindpace_text::Error = f_0; } mindpace_decode::Error::Signal { 0: f_0 } => { let _: &mindpace_signal::Error = f_0; } mindpace_decode::Error::Invalid { origin: f_origin, problem: f_problem } => { let _: &String = f_origin; let _: &String = f_problem; } mindpace_decode::Error::Write { path: f_path, cause: f_cause } => { let _: &std::path::PathBuf = f_path; let _: &std::io::Error = f_cause; } mindpace_decode::Error::TooFewEpochs { class: f_class, found: f_found, needed: f_needed } => { let _: &mindpace_decode::Class = f_class; let _: &usize = f_found; let _: &usize = f_needed; } mindpace_decode::Error::Unsuitable { 0: f_0 } => { let _: &String = f_0; } } }
    fn f110() where mindpace_decode::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_eeg::Error> + From<mindpace_text::Error> + From<mindpace_signal::Error> {  }
    const _: () = { use mindpace_decode::Evaluation; };
    fn f111(it: &mindpace_decode::Evaluation) { match it { mindpace_decode::Evaluation { performance: f_performance, epochs: f_epochs } => { let _: &mindpace_decode::Performance = f_performance; let _: &Vec<mindpace_decode::Scored> = f_epochs; } } }
    fn f112() where mindpace_decode::Evaluation: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    fn f113(a0: & mindpace_decode::Evaluation) { let _: Option<f64> = <mindpace_decode::Evaluation>::three_class_accuracy(a0); }
    const _: () = { use mindpace_decode::Event; };
    fn f114(it: &mindpace_decode::Event) { match it { mindpace_decode::Event { sample: f_sample, onset_s: f_onset_s, class: f_class } => { let _: &u64 = f_sample; let _: &f64 = f_onset_s; let _: &mindpace_decode::Class = f_class; } } }
    fn f115() where mindpace_decode::Event: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_decode::Labels; };
    fn f116(it: &mindpace_decode::Labels) { match it { mindpace_decode::Labels { target: f_target, nontarget: f_nontarget, deviant: f_deviant, from_s: f_from_s, until_s: f_until_s } => { let _: &Vec<String> = f_target; let _: &Vec<String> = f_nontarget; let _: &Vec<String> = f_deviant; let _: &Option<f64> = f_from_s; let _: &Option<f64> = f_until_s; } } }
    fn f117() where mindpace_decode::Labels: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    fn f118(a0: & mindpace_decode::Labels, a1: & mindpace_eeg::Info) { let _: Vec<mindpace_decode::Event> = <mindpace_decode::Labels>::events(a0, a1); }
    fn f119(a0: & mindpace_decode::Labels, a1: & [& mindpace_eeg::Info]) { let _: std::result::Result<(), mindpace_decode::Error> = <mindpace_decode::Labels>::check(a0, a1); }
    const _: () = { use mindpace_decode::Model; };
    fn f120(it: &mindpace_decode::Model) { match it { mindpace_decode::Model { .. } => {  } } }
    fn f121() where mindpace_decode::Model: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    fn f122(a0: & mindpace_decode::Model, a1: & mindpace_decode::Epochs) { let _: std::result::Result<mindpace_decode::ChannelsByTimes, mindpace_decode::Error> = <mindpace_decode::Model>::reliance(a0, a1); }
    fn f123(a0: & mindpace_decode::Model, a1: & mindpace_decode::Epochs) { let _: std::result::Result<Vec<mindpace_decode::Pattern>, mindpace_decode::Error> = <mindpace_decode::Model>::patterns(a0, a1); }
    fn f124(a0: impl std::convert::AsRef<std::path::Path>) { let _: std::result::Result<mindpace_decode::Model, mindpace_decode::Error> = <mindpace_decode::Model>::load(a0); }
    fn f125(a0: & std::path::Path) { let _: bool = <mindpace_decode::Model>::is_model_file(a0); }
    fn f126(a0: & mindpace_decode::Model, a1: impl std::convert::AsRef<std::path::Path>) { let _: std::result::Result<(), mindpace_decode::Error> = <mindpace_decode::Model>::save(a0, a1); }
    fn f127(a0: & mindpace_decode::Model) { let _: String = <mindpace_decode::Model>::to_json(a0); }
    fn f128(a0: & str, a1: & str) { let _: std::result::Result<mindpace_decode::Model, mindpace_decode::Error> = <mindpace_decode::Model>::from_json(a0, a1); }
    fn f129(a0: & mindpace_decode::Model) { let _: & [String] = <mindpace_decode::Model>::channels(a0); }
    fn f130(a0: & mindpace_decode::Model) { let _: & mindpace_decode::Pipeline = <mindpace_decode::Model>::pipeline(a0); }
    fn f131(a0: & mindpace_decode::Model) { let _: Vec<& str> = <mindpace_decode::Model>::branches(a0); }
    fn f132(a0: & mindpace_decode::Model) { let _: f64 = <mindpace_decode::Model>::threshold(a0); }
    fn f133(a0: & mindpace_decode::Model) { let _: bool = <mindpace_decode::Model>::simulated(a0); }
    fn f134(a0: & mindpace_decode::Model) { let _: & mindpace_decode::Performance = <mindpace_decode::Model>::performance(a0); }
    fn f135(a0: & mindpace_decode::Model) { let _: f64 = <mindpace_decode::Model>::latency_s(a0); }
    fn f136(a0: & mut mindpace_decode::Model, a1: & [f64], a2: & [f64]) { let _: std::result::Result<(), mindpace_decode::Error> = <mindpace_decode::Model>::recalibrate(a0, a1, a2); }
    fn f137(a0: & mindpace_decode::Model, a1: & mut [Box<dyn mindpace_eeg::Recording>], a2: & mindpace_decode::Labels) { let _: std::result::Result<mindpace_decode::Epochs, mindpace_decode::Error> = <mindpace_decode::Model>::cut(a0, a1, a2); }
    fn f138(a0: & mindpace_decode::Model, a1: & mut [Box<dyn mindpace_eeg::Recording>], a2: & mindpace_decode::Labels) { let _: std::result::Result<mindpace_decode::Epochs, mindpace_decode::Error> = <mindpace_decode::Model>::cut_adapting(a0, a1, a2); }
    fn f139(a0: & mindpace_decode::Model, a1: & mindpace_decode::Epochs) { let _: std::result::Result<mindpace_decode::Epochs, mindpace_decode::Error> = <mindpace_decode::Model>::align(a0, a1); }
    fn f140(a0: & mindpace_decode::Model, a1: & mindpace_decode::Epochs) { let _: std::result::Result<mindpace_decode::Evaluation, mindpace_decode::Error> = <mindpace_decode::Model>::evaluate(a0, a1); }
    const _: () = { use mindpace_decode::Outcome; };
    fn f141(it: &mindpace_decode::Outcome) { match it { mindpace_decode::Outcome::Detected => {  } mindpace_decode::Outcome::Undetected => {  } mindpace_decode::Outcome::Unusable => {  } } }
    fn f142() where mindpace_decode::Outcome: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize {  }
    const _: () = { use mindpace_decode::Pattern; };
    fn f143(it: &mindpace_decode::Pattern) { match it { mindpace_decode::Pattern { name: f_name, weights: f_weights } => { let _: &String = f_name; let _: &Vec<f64> = f_weights; } } }
    fn f144() where mindpace_decode::Pattern: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_decode::Performance; };
    fn f145(it: &mindpace_decode::Performance) { match it { mindpace_decode::Performance { auc: f_auc, auc_interval: f_auc_interval, balanced_accuracy: f_balanced_accuracy, hit_rate: f_hit_rate, false_alarm_rate: f_false_alarm_rate, n_targets: f_n_targets, n_standards: f_n_standards } => { let _: &f64 = f_auc; let _: &[f64; 2] = f_auc_interval; let _: &f64 = f_balanced_accuracy; let _: &f64 = f_hit_rate; let _: &f64 = f_false_alarm_rate; let _: &usize = f_n_targets; let _: &usize = f_n_standards; } } }
    fn f146() where mindpace_decode::Performance: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    fn f147(a0: & [f64], a1: & [f64], a2: f64) { let _: mindpace_decode::Performance = <mindpace_decode::Performance>::of(a0, a1, a2); }
    fn f148(a0: & mindpace_decode::Performance) { let _: bool = <mindpace_decode::Performance>::beats_chance(a0); }
    const _: () = { use mindpace_decode::Pipeline; };
    fn f149(it: &mindpace_decode::Pipeline) { match it { mindpace_decode::Pipeline { .. } => {  } } }
    fn f150() where mindpace_decode::Pipeline: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f151(a0: & str) { let _: std::result::Result<mindpace_decode::Pipeline, mindpace_decode::Error> = <mindpace_decode::Pipeline>::load(a0); }
    fn f152(a0: & mindpace_decode::Pipeline) { let _: & str = <mindpace_decode::Pipeline>::name(a0); }
    fn f153(a0: mindpace_decode::Pipeline, a1: [f64; 2]) { let _: std::result::Result<mindpace_decode::Pipeline, mindpace_decode::Error> = <mindpace_decode::Pipeline>::with_window(a0, a1); }
    fn f154(a0: & mindpace_decode::Pipeline) { let _: [f64; 2] = <mindpace_decode::Pipeline>::window_s(a0); }
    const _: () = { use mindpace_decode::Plan; };
    fn f155(it: &mindpace_decode::Plan) { match it { mindpace_decode::Plan { .. } => {  } } }
    fn f156() where mindpace_decode::Plan: Send + Sync + Unpin + std::fmt::Debug {  }
    fn f157(a0: & mindpace_decode::Plan) { let _: usize = <mindpace_decode::Plan>::n_fits(a0); }
    fn f158(a0: & mindpace_decode::Plan, a1: & (dyn std::ops::Fn() + Sync)) { let _: std::result::Result<Vec<mindpace_decode::Row>, mindpace_decode::Error> = <mindpace_decode::Plan>::run(a0, a1); }
    const _: () = { use mindpace_decode::Row; };
    fn f159(it: &mindpace_decode::Row) { match it { mindpace_decode::Row { train: f_train, test: f_test, n_training_targets: f_n_training_targets, performance: f_performance } => { let _: &String = f_train; let _: &String = f_test; let _: &usize = f_n_training_targets; let _: &mindpace_decode::Performance = f_performance; } } }
    fn f160() where mindpace_decode::Row: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_decode::Scheme; };
    fn f161(it: &mindpace_decode::Scheme) { match it { mindpace_decode::Scheme::Chronological => {  } mindpace_decode::Scheme::KFold { folds: f_folds, repeats: f_repeats } => { let _: &usize = f_folds; let _: &usize = f_repeats; } mindpace_decode::Scheme::LeaveOneGroupOut => {  } mindpace_decode::Scheme::Transfer => {  } mindpace_decode::Scheme::TrialCurve => {  } mindpace_decode::Scheme::GroupCurve => {  } } }
    fn f162() where mindpace_decode::Scheme: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    fn f163(a0: mindpace_decode::Scheme, a1: & mindpace_decode::Epochs, a2: & [String], a3: u64) { let _: std::result::Result<mindpace_decode::Plan, mindpace_decode::Error> = <mindpace_decode::Scheme>::plan(a0, a1, a2, a3); }
    const _: () = { use mindpace_decode::Scored; };
    fn f164(it: &mindpace_decode::Scored) { match it { mindpace_decode::Scored { recording: f_recording, onset_s: f_onset_s, target: f_target, class: f_class, score: f_score, probability: f_probability, outcome: f_outcome, reason: f_reason, predicted: f_predicted, depth: f_depth } => { let _: &usize = f_recording; let _: &f64 = f_onset_s; let _: &bool = f_target; let _: &mindpace_decode::Class = f_class; let _: &f64 = f_score; let _: &f64 = f_probability; let _: &mindpace_decode::Outcome = f_outcome; let _: &String = f_reason; let _: &Option<mindpace_decode::Class> = f_predicted; let _: &Option<f64> = f_depth; } } }
    fn f165() where mindpace_decode::Scored: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_decode::Verdict; };
    fn f166(it: &mindpace_decode::Verdict) { match it { mindpace_decode::Verdict { id: f_id, onset_s: f_onset_s, outcome: f_outcome, score: f_score, probability: f_probability, reason: f_reason } => { let _: &u64 = f_id; let _: &f64 = f_onset_s; let _: &mindpace_decode::Outcome = f_outcome; let _: &Option<f64> = f_score; let _: &Option<f64> = f_probability; let _: &String = f_reason; } } }
    fn f167() where mindpace_decode::Verdict: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_decode::auc; };
    fn f168(a0: & [f64], a1: & [f64]) { let _: f64 = mindpace_decode::auc(a0, a1); }
    const _: () = { use mindpace_decode::cross_validate; };
    fn f169(a0: & mindpace_decode::Epochs) { let _: std::result::Result<(mindpace_decode::Model, mindpace_decode::Evaluation, ), mindpace_decode::Error> = mindpace_decode::cross_validate(a0); }
    const _: () = { use mindpace_decode::fit_and_score; };
    fn f170(a0: & mindpace_decode::Epochs, a1: & mindpace_decode::Epochs) { let _: std::result::Result<Vec<f64>, mindpace_decode::Error> = mindpace_decode::fit_and_score(a0, a1); }
    const _: () = { use mindpace_decode::train; };
    fn f171(a0: & mindpace_decode::Epochs) { let _: std::result::Result<mindpace_decode::Model, mindpace_decode::Error> = mindpace_decode::train(a0); }
}
#[rustfmt::skip]
mod eeg {
    const _: () = { use mindpace_eeg::Channel; };
    fn f172(it: &mindpace_eeg::Channel) { match it { mindpace_eeg::Channel { name: f_name, kind: f_kind } => { let _: &String = f_name; let _: &mindpace_eeg::ChannelKind = f_kind; } } }
    fn f173() where mindpace_eeg::Channel: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    fn f174(a0: impl Into<String>) { let _: mindpace_eeg::Channel = <mindpace_eeg::Channel>::named(a0); }
    const _: () = { use mindpace_eeg::ChannelKind; };
    fn f175(it: &mindpace_eeg::ChannelKind) { match it { mindpace_eeg::ChannelKind::Eeg => {  } mindpace_eeg::ChannelKind::Trigger => {  } mindpace_eeg::ChannelKind::Auxiliary => {  } } }
    fn f176() where mindpace_eeg::ChannelKind: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    fn f177(a0: & str) { let _: mindpace_eeg::ChannelKind = <mindpace_eeg::ChannelKind>::from_name(a0); }
    fn f178(a0: mindpace_eeg::ChannelKind) { let _: &'static str = <mindpace_eeg::ChannelKind>::word(a0); }
    const _: () = { use mindpace_eeg::Error; };
    fn f179(it: &mindpace_eeg::Error) { match it { mindpace_eeg::Error::Io { path: f_path, cause: f_cause } => { let _: &std::path::PathBuf = f_path; let _: &std::io::Error = f_cause; } mindpace_eeg::Error::Text { 0: f_0 } => { let _: &mindpace_text::Error = f_0; } mindpace_eeg::Error::Invalid { path: f_path, problem: f_problem } => { let _: &std::path::PathBuf = f_path; let _: &String = f_problem; } mindpace_eeg::Error::MissingChannels { missing: f_missing, available: f_available } => { let _: &Vec<String> = f_missing; let _: &Vec<String> = f_available; } mindpace_eeg::Error::MissingLabels { missing: f_missing, available: f_available } => { let _: &Vec<String> = f_missing; let _: &String = f_available; } } }
    fn f180() where mindpace_eeg::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_text::Error> {  }
    fn f181(a0: & std::path::Path, a1: std::io::Error) { let _: mindpace_eeg::Error = <mindpace_eeg::Error>::io(a0, a1); }
    fn f182(a0: & std::path::Path, a1: impl Into<String>) { let _: mindpace_eeg::Error = <mindpace_eeg::Error>::invalid(a0, a1); }
    const _: () = { use mindpace_eeg::Gap; };
    fn f183(it: &mindpace_eeg::Gap) { match it { mindpace_eeg::Gap { sample: f_sample, duration_s: f_duration_s } => { let _: &u64 = f_sample; let _: &f64 = f_duration_s; } } }
    fn f184() where mindpace_eeg::Gap: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_eeg::Info; };
    fn f185(it: &mindpace_eeg::Info) { match it { mindpace_eeg::Info { sample_rate_hz: f_sample_rate_hz, n_samples: f_n_samples, channels: f_channels, markers: f_markers, gaps: f_gaps, warnings: f_warnings, simulated: f_simulated } => { let _: &f64 = f_sample_rate_hz; let _: &u64 = f_n_samples; let _: &Vec<mindpace_eeg::Channel> = f_channels; let _: &Vec<mindpace_eeg::Marker> = f_markers; let _: &Vec<mindpace_eeg::Gap> = f_gaps; let _: &Vec<String> = f_warnings; let _: &bool = f_simulated; } } }
    fn f186() where mindpace_eeg::Info: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    fn f187(a0: & mindpace_eeg::Info, a1: & [impl std::convert::AsRef<str>]) { let _: std::result::Result<Vec<usize>, mindpace_eeg::Error> = <mindpace_eeg::Info>::select_channels(a0, a1); }
    fn f188(a0: & mindpace_eeg::Info, a1: u64) { let _: f64 = <mindpace_eeg::Info>::time_of(a0, a1); }
    fn f189(a0: & mindpace_eeg::Info) { let _: Option<& mindpace_eeg::Marker> = <mindpace_eeg::Info>::markers_on_signal(a0).next(); }
    fn f190(a0: & mindpace_eeg::Info, a1: u64, a2: usize) { let _: usize = <mindpace_eeg::Info>::block_len(a0, a1, a2); }
    const _: () = { use mindpace_eeg::LabelMatcher; };
    fn f191(it: &mindpace_eeg::LabelMatcher) { match it { mindpace_eeg::LabelMatcher { .. } => {  } } }
    fn f192() where mindpace_eeg::LabelMatcher: Send + Sync + Unpin + Clone + std::fmt::Debug + Default {  }
    fn f193(a0: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<str>>) { let _: mindpace_eeg::LabelMatcher = <mindpace_eeg::LabelMatcher>::new(a0); }
    fn f194<'a>(a0: & mindpace_eeg::LabelMatcher, a1: &'a [mindpace_eeg::Marker]) { let _: Vec<&'a mindpace_eeg::Marker> = <mindpace_eeg::LabelMatcher>::select(a0, a1); }
    fn f195<'a>(a0: & mindpace_eeg::LabelMatcher, a1: impl std::iter::IntoIterator<Item = &'a mindpace_eeg::Marker>) { let _: std::result::Result<(), mindpace_eeg::Error> = <mindpace_eeg::LabelMatcher>::check(a0, a1); }
    const _: () = { use mindpace_eeg::Marker; };
    fn f196(it: &mindpace_eeg::Marker) { match it { mindpace_eeg::Marker { onset_s: f_onset_s, sample: f_sample, label: f_label } => { let _: &f64 = f_onset_s; let _: &u64 = f_sample; let _: &String = f_label; } } }
    fn f197() where mindpace_eeg::Marker: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_eeg::MemoryRecording; };
    fn f198(it: &mindpace_eeg::MemoryRecording) { match it { mindpace_eeg::MemoryRecording { .. } => {  } } }
    fn f199() where mindpace_eeg::MemoryRecording: Send + Sync + Unpin + Clone + std::fmt::Debug + mindpace_eeg::Recording {  }
    fn f200(a0: mindpace_eeg::Info, a1: Vec<f32>) { let _: mindpace_eeg::MemoryRecording = <mindpace_eeg::MemoryRecording>::new(a0, a1); }
    fn f201(a0: & mut dyn mindpace_eeg::Recording) { let _: std::result::Result<mindpace_eeg::MemoryRecording, mindpace_eeg::Error> = <mindpace_eeg::MemoryRecording>::load(a0); }
    fn f202(a0: & mindpace_eeg::MemoryRecording) { let _: & [f32] = <mindpace_eeg::MemoryRecording>::samples(a0); }
    const _: () = { use mindpace_eeg::OpenOptions; };
    fn f203(it: &mindpace_eeg::OpenOptions) { match it { mindpace_eeg::OpenOptions { sample_rate_hz: f_sample_rate_hz, columns: f_columns, unit: f_unit, stream: f_stream } => { let _: &Option<f64> = f_sample_rate_hz; let _: &Vec<String> = f_columns; let _: &Option<String> = f_unit; let _: &Option<String> = f_stream; } } }
    fn f204() where mindpace_eeg::OpenOptions: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    const _: () = { use mindpace_eeg::Recording; };
    struct T205<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_eeg::Recording for T205<X> { fn info<>(self: & Self) -> & mindpace_eeg::Info { loop {} } fn read<>(self: & mut Self, _: usize, _: & mut Vec<f32>) -> std::result::Result<usize, mindpace_eeg::Error> { loop {} } fn rewind<>(self: & mut Self) -> std::result::Result<(), mindpace_eeg::Error> { loop {} } }
    fn f206<X>(a0: & X) where X: mindpace_eeg::Recording { let _: & mindpace_eeg::Info = <X as mindpace_eeg::Recording>::info(a0); }
    fn f207<X>(a0: & mut X, a1: usize, a2: & mut Vec<f32>) where X: mindpace_eeg::Recording { let _: std::result::Result<usize, mindpace_eeg::Error> = <X as mindpace_eeg::Recording>::read(a0, a1, a2); }
    fn f208<X>(a0: & mut X) where X: mindpace_eeg::Recording { let _: std::result::Result<(), mindpace_eeg::Error> = <X as mindpace_eeg::Recording>::rewind(a0); }
    fn f209<X>(a0: & X, a1: usize) where X: mindpace_eeg::Recording { let _: f64 = <X as mindpace_eeg::Recording>::stored_rate_hz(a0, a1); }
    const _: () = { use mindpace_eeg::Timeline; };
    fn f210(it: &mindpace_eeg::Timeline) { match it { mindpace_eeg::Timeline { .. } => {  } } }
    fn f211() where mindpace_eeg::Timeline: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f212(a0: f64, a1: & [mindpace_eeg::Gap]) { let _: mindpace_eeg::Timeline = <mindpace_eeg::Timeline>::new(a0, a1); }
    fn f213(a0: & mindpace_eeg::Timeline, a1: u64) { let _: f64 = <mindpace_eeg::Timeline>::time_of(a0, a1); }
    fn f214(a0: & mindpace_eeg::Timeline, a1: u64, a2: String) { let _: mindpace_eeg::Marker = <mindpace_eeg::Timeline>::marker_on(a0, a1, a2); }
    fn f215(a0: & mindpace_eeg::Timeline, a1: f64, a2: String) { let _: mindpace_eeg::Marker = <mindpace_eeg::Timeline>::marker_at(a0, a1, a2); }
    const _: () = { use mindpace_eeg::count_labels; };
    fn f216<'a>(a0: impl std::iter::IntoIterator<Item = &'a mindpace_eeg::Marker>) { let _: std::collections::BTreeMap<&'a str, usize> = mindpace_eeg::count_labels(a0); }
    const _: () = { use mindpace_eeg::find_channels; };
    fn f217(a0: & [impl std::convert::AsRef<str>], a1: & [impl std::convert::AsRef<str>]) { let _: std::result::Result<Vec<usize>, mindpace_eeg::Error> = mindpace_eeg::find_channels(a0, a1); }
    const _: () = { use mindpace_eeg::microvolts_per; };
    fn f218(a0: & str) { let _: Option<f64> = mindpace_eeg::microvolts_per(a0); }
    const _: () = { use mindpace_eeg::open; };
    fn f219(a0: & std::path::Path, a1: & mindpace_eeg::OpenOptions) { let _: std::result::Result<Box<dyn mindpace_eeg::Recording>, mindpace_eeg::Error> = mindpace_eeg::open(a0, a1); }
    const _: () = { use mindpace_eeg::rda::Malformed; };
    fn f220(it: &mindpace_eeg::rda::Malformed) { match it { mindpace_eeg::rda::Malformed { .. } => {  } } }
    fn f221() where mindpace_eeg::rda::Malformed: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display {  }
    const _: () = { use mindpace_eeg::rda::Message; };
    fn f222(it: &mindpace_eeg::rda::Message) { match it { mindpace_eeg::rda::Message::Start { channels: f_channels, sample_rate_hz: f_sample_rate_hz } => { let _: &Vec<String> = f_channels; let _: &f64 = f_sample_rate_hz; } mindpace_eeg::rda::Message::Block { counter: f_counter, samples: f_samples, markers: f_markers } => { let _: &u32 = f_counter; let _: &Vec<f32> = f_samples; let _: &Vec<(u32, String, )> = f_markers; } mindpace_eeg::rda::Message::Stop => {  } mindpace_eeg::rda::Message::StateChanged => {  } } }
    fn f223() where mindpace_eeg::rda::Message: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_eeg::rda::Parser; };
    fn f224(it: &mindpace_eeg::rda::Parser) { match it { mindpace_eeg::rda::Parser { .. } => {  } } }
    fn f225() where mindpace_eeg::rda::Parser: Send + Sync + Unpin + std::fmt::Debug + Default {  }
    fn f226(a0: & mut mindpace_eeg::rda::Parser, a1: & [u8]) { let _: () = <mindpace_eeg::rda::Parser>::handle_bytes(a0, a1); }
    fn f227(a0: & mut mindpace_eeg::rda::Parser) { let _: std::result::Result<Option<mindpace_eeg::rda::Message>, mindpace_eeg::rda::Malformed> = <mindpace_eeg::rda::Parser>::poll_message(a0); }
    const _: () = { use mindpace_eeg::run_labels::MISSED; };
    fn f228() { let _: & str = mindpace_eeg::run_labels::MISSED; }
    const _: () = { use mindpace_eeg::run_labels::REPEAT; };
    fn f229() { let _: & str = mindpace_eeg::run_labels::REPEAT; }
    const _: () = { use mindpace_eeg::run_labels::RESPONSE; };
    fn f230() { let _: & str = mindpace_eeg::run_labels::RESPONSE; }
    const _: () = { use mindpace_eeg::run_labels::TARGET; };
    fn f231() { let _: & str = mindpace_eeg::run_labels::TARGET; }
    const _: () = { use mindpace_eeg::run_labels::WARNING; };
    fn f232() { let _: & str = mindpace_eeg::run_labels::WARNING; }
    const _: () = { use mindpace_eeg::write_brainvision; };
    fn f233(a0: & mut dyn mindpace_eeg::Recording, a1: & std::path::Path) { let _: std::result::Result<(), mindpace_eeg::Error> = mindpace_eeg::write_brainvision(a0, a1); }
}
#[rustfmt::skip]
mod fleet {
    const _: () = { use mindpace_fleet::Action; };
    fn f234<'a>(it: &mindpace_fleet::Action<'a>) { match it { mindpace_fleet::Action::Drive { 0: f_0 } => { let _: &mindpace_fleet::Velocity = f_0; } mindpace_fleet::Action::Navigate { 0: f_0 } => { let _: &&'a [mindpace_wire::Point] = f_0; } mindpace_fleet::Action::Halt => {  } mindpace_fleet::Action::Recharge => {  } mindpace_fleet::Action::SendMessage => {  } } }
    const _: () = { use mindpace_fleet::Adapter; };
    struct T235<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_fleet::Adapter for T235<X> { fn profile<>(self: & Self) -> mindpace_fleet::Profile { loop {} } fn poll_signal<>(self: & mut Self, _: f64) -> Option<mindpace_fleet::Signal> { loop {} } fn act<>(self: & mut Self, _: f64, _: mindpace_fleet::Action<'_>) -> () { loop {} } }
    fn f236<X>(a0: & X) where X: mindpace_fleet::Adapter { let _: mindpace_fleet::Profile = <X as mindpace_fleet::Adapter>::profile(a0); }
    fn f237<X>(a0: & mut X, a1: f64) where X: mindpace_fleet::Adapter { let _: Option<mindpace_fleet::Signal> = <X as mindpace_fleet::Adapter>::poll_signal(a0, a1); }
    fn f238<X>(a0: & mut X, a1: f64, a2: mindpace_fleet::Action<'_>) where X: mindpace_fleet::Adapter { let _: () = <X as mindpace_fleet::Adapter>::act(a0, a1, a2); }
    fn f239<X>(a0: & X) where X: mindpace_fleet::Adapter { let _: usize = <X as mindpace_fleet::Adapter>::waypoints_left(a0); }
    fn f240<X>(a0: & X) where X: mindpace_fleet::Adapter { let _: bool = <X as mindpace_fleet::Adapter>::is_dormant(a0); }
    const _: () = { use mindpace_fleet::Counters; };
    fn f241(it: &mindpace_fleet::Counters) { match it { mindpace_fleet::Counters { commands_accepted: f_commands_accepted, commands_refused: f_commands_refused, commands_repeated: f_commands_repeated, reports_refused: f_reports_refused } => { let _: &u64 = f_commands_accepted; let _: &u64 = f_commands_refused; let _: &u64 = f_commands_repeated; let _: &u64 = f_reports_refused; } } }
    fn f242() where mindpace_fleet::Counters: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq {  }
    const _: () = { use mindpace_fleet::Fault; };
    fn f243(it: &mindpace_fleet::Fault) { match it { mindpace_fleet::Fault::Blocked { 0: f_0 } => { let _: &String = f_0; } mindpace_fleet::Fault::Disabled { 0: f_0 } => { let _: &String = f_0; } } }
    fn f244() where mindpace_fleet::Fault: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_fleet::Fence; };
    fn f245(it: &mindpace_fleet::Fence) { match it { mindpace_fleet::Fence { .. } => {  } } }
    fn f246() where mindpace_fleet::Fence: Send + Sync + Unpin + Clone + std::fmt::Debug + Default {  }
    fn f247(a0: & mindpace_wire::Site) { let _: mindpace_fleet::Fence = <mindpace_fleet::Fence>::new(a0); }
    fn f248(a0: & mindpace_fleet::Fence, a1: mindpace_wire::Point) { let _: f64 = <mindpace_fleet::Fence>::clearance_m(a0, a1); }
    fn f249(a0: & mindpace_fleet::Fence, a1: mindpace_wire::Point, a2: mindpace_wire::Point) { let _: Option<& str> = <mindpace_fleet::Fence>::barrier(a0, a1, a2); }
    const _: () = { use mindpace_fleet::Fleet; };
    fn f250(it: &mindpace_fleet::Fleet) { match it { mindpace_fleet::Fleet { .. } => {  } } }
    fn f251() where mindpace_fleet::Fleet: Send + Unpin {  }
    fn f252(a0: & mindpace_wire::Site, a1: f64) { let _: mindpace_fleet::Fleet = <mindpace_fleet::Fleet>::new(a0, a1); }
    fn f253(a0: & mut mindpace_fleet::Fleet, a1: f64, a2: mindpace_fleet::RoverSpec, a3: Box<dyn mindpace_fleet::Adapter>) { let _: () = <mindpace_fleet::Fleet>::join(a0, a1, a2, a3); }
    fn f254(a0: & mut mindpace_fleet::Fleet, a1: f64) { let _: () = <mindpace_fleet::Fleet>::disband(a0, a1); }
    fn f255(a0: & mut mindpace_fleet::Fleet, a1: f64, a2: & mindpace_wire::RoverCommand) { let _: mindpace_wire::CommandResult = <mindpace_fleet::Fleet>::handle_command(a0, a1, a2); }
    fn f256(a0: & mut mindpace_fleet::Fleet, a1: f64, a2: & str) { let _: () = <mindpace_fleet::Fleet>::handle_gateway_heartbeat(a0, a1, a2); }
    fn f257(a0: & mut mindpace_fleet::Fleet, a1: f64) { let _: () = <mindpace_fleet::Fleet>::handle_clock_step(a0, a1); }
    fn f258(a0: & mut mindpace_fleet::Fleet, a1: f64) { let _: () = <mindpace_fleet::Fleet>::advance(a0, a1); }
    fn f259(a0: & mindpace_fleet::Fleet) { let _: Option<f64> = <mindpace_fleet::Fleet>::next_wake_s(a0); }
    fn f260(a0: & mindpace_fleet::Fleet) { let _: Option<& mindpace_wire::RoverState> = <mindpace_fleet::Fleet>::states(a0).next(); }
    fn f261(a0: & mindpace_fleet::Fleet, a1: & str) { let _: Option<& mindpace_wire::RoverState> = <mindpace_fleet::Fleet>::state(a0, a1); }
    fn f262(a0: & mut mindpace_fleet::Fleet) { let _: Option<(& mindpace_wire::RoverState, bool, )> = <mindpace_fleet::Fleet>::mark_seen(a0).next(); }
    fn f263(a0: & mut mindpace_fleet::Fleet) { let _: Option<& mindpace_wire::RoverState> = <mindpace_fleet::Fleet>::drain_changes(a0).next(); }
    fn f264(a0: & mindpace_fleet::Fleet) { let _: Option<& mindpace_wire::Alarm> = <mindpace_fleet::Fleet>::alarms(a0).next(); }
    fn f265(a0: & mindpace_fleet::Fleet) { let _: mindpace_fleet::Counters = <mindpace_fleet::Fleet>::counters(a0); }
    const _: () = { use mindpace_fleet::Planner; };
    fn f266(it: &mindpace_fleet::Planner) { match it { mindpace_fleet::Planner { .. } => {  } } }
    fn f267() where mindpace_fleet::Planner: Send + Sync + Unpin {  }
    fn f268(a0: & mindpace_wire::Site) { let _: mindpace_fleet::Planner = <mindpace_fleet::Planner>::new(a0); }
    fn f269(a0: & mut mindpace_fleet::Planner, a1: & mindpace_wire::RoverState, a2: & mindpace_wire::Circle) { let _: Option<Vec<mindpace_wire::Point>> = <mindpace_fleet::Planner>::route(a0, a1, a2); }
    const _: () = { use mindpace_fleet::Pose; };
    fn f270(it: &mindpace_fleet::Pose) { match it { mindpace_fleet::Pose { position: f_position, heading_rad: f_heading_rad } => { let _: &mindpace_wire::Point = f_position; let _: &f64 = f_heading_rad; } } }
    fn f271() where mindpace_fleet::Pose: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq {  }
    fn f272(a0: & mindpace_fleet::Pose, a1: f64) { let _: mindpace_wire::Point = <mindpace_fleet::Pose>::ahead(a0, a1); }
    fn f273(a0: mindpace_wire::Point, a1: mindpace_wire::Point) { let _: mindpace_fleet::Pose = <mindpace_fleet::Pose>::arriving(a0, a1); }
    fn f274(a0: & mindpace_fleet::Pose, a1: mindpace_fleet::Pose) { let _: mindpace_fleet::Pose = <mindpace_fleet::Pose>::to_site(a0, a1); }
    fn f275(a0: & mindpace_fleet::Pose, a1: mindpace_wire::Point) { let _: mindpace_wire::Point = <mindpace_fleet::Pose>::to_local(a0, a1); }
    const _: () = { use mindpace_fleet::Profile; };
    fn f276(it: &mindpace_fleet::Profile) { match it { mindpace_fleet::Profile { capabilities: f_capabilities, navigates: f_navigates, simulated: f_simulated } => { let _: &mindpace_wire::Capabilities = f_capabilities; let _: &bool = f_navigates; let _: &bool = f_simulated; } } }
    fn f277() where mindpace_fleet::Profile: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq {  }
    const _: () = { use mindpace_fleet::ROVER_RADIUS_M; };
    fn f278() { let _: f64 = mindpace_fleet::ROVER_RADIUS_M; }
    const _: () = { use mindpace_fleet::Report; };
    fn f279(it: &mindpace_fleet::Report) { match it { mindpace_fleet::Report { time_s: f_time_s, pose: f_pose, speed_m_per_s: f_speed_m_per_s, energy: f_energy, charging: f_charging, fault: f_fault, warning: f_warning } => { let _: &f64 = f_time_s; let _: &mindpace_fleet::Pose = f_pose; let _: &f64 = f_speed_m_per_s; let _: &Option<f64> = f_energy; let _: &bool = f_charging; let _: &Option<mindpace_fleet::Fault> = f_fault; let _: &String = f_warning; } } }
    fn f280() where mindpace_fleet::Report: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    fn f281(a0: & mindpace_fleet::Report) { let _: bool = <mindpace_fleet::Report>::is_plausible(a0); }
    const _: () = { use mindpace_fleet::RoverSettings; };
    fn f282(it: &mindpace_fleet::RoverSettings) { match it { mindpace_fleet::RoverSettings { id: f_id, name: f_name, colour: f_colour, number: f_number, count: f_count, max_speed_m_per_s: f_max_speed_m_per_s, max_turn_rad_per_s: f_max_turn_rad_per_s, max_acceleration_m_per_s2: f_max_acceleration_m_per_s2, frame: f_frame, ros2: f_ros2, vda5050: f_vda5050, .. } => { let _: &Option<String> = f_id; let _: &Option<String> = f_name; let _: &Option<String> = f_colour; let _: &Option<u32> = f_number; let _: &u32 = f_count; let _: &f64 = f_max_speed_m_per_s; let _: &f64 = f_max_turn_rad_per_s; let _: &f64 = f_max_acceleration_m_per_s2; let _: &Option<mindpace_fleet::settings::FrameSettings> = f_frame; let _: &Option<mindpace_fleet::settings::Ros2Settings> = f_ros2; let _: &Option<mindpace_fleet::settings::Vda5050Settings> = f_vda5050; } } }
    fn f283() where mindpace_fleet::RoverSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f284(a0: u32) { let _: Vec<mindpace_fleet::RoverSettings> = <mindpace_fleet::RoverSettings>::simulated(a0); }
    fn f285(a0: & mindpace_fleet::RoverSettings) { let _: bool = <mindpace_fleet::RoverSettings>::is_simulated(a0); }
    fn f286(a0: & mut mindpace_fleet::RoverSettings, a1: & std::path::Path) { let _: () = <mindpace_fleet::RoverSettings>::resolve_paths(a0, a1); }
    const _: () = { use mindpace_fleet::RoverSpec; };
    fn f287(it: &mindpace_fleet::RoverSpec) { match it { mindpace_fleet::RoverSpec { id: f_id, name: f_name, colour: f_colour, number: f_number, max_speed_m_per_s: f_max_speed_m_per_s, max_turn_rad_per_s: f_max_turn_rad_per_s, max_acceleration_m_per_s2: f_max_acceleration_m_per_s2, frame: f_frame, connection: f_connection } => { let _: &mindpace_wire::Id = f_id; let _: &String = f_name; let _: &String = f_colour; let _: &u32 = f_number; let _: &f64 = f_max_speed_m_per_s; let _: &f64 = f_max_turn_rad_per_s; let _: &f64 = f_max_acceleration_m_per_s2; let _: &mindpace_fleet::Pose = f_frame; let _: &mindpace_fleet::settings::Connection = f_connection; } } }
    fn f288() where mindpace_fleet::RoverSpec: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_fleet::Signal; };
    fn f289(it: &mindpace_fleet::Signal) { match it { mindpace_fleet::Signal::Report { 0: f_0 } => { let _: &mindpace_fleet::Report = f_0; } mindpace_fleet::Signal::Offline { 0: f_0 } => { let _: &String = f_0; } mindpace_fleet::Signal::Awaited { 0: f_0 } => { let _: &String = f_0; } mindpace_fleet::Signal::Malformed { 0: f_0 } => { let _: &String = f_0; } } }
    fn f290() where mindpace_fleet::Signal: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_fleet::SiteSettings; };
    fn f291(it: &mindpace_fleet::SiteSettings) { match it { mindpace_fleet::SiteSettings { lander: f_lander, landmarks: f_landmarks, boundary_m: f_boundary_m, keep_out: f_keep_out, map: f_map, .. } => { let _: &mindpace_fleet::settings::PlaceSettings = f_lander; let _: &Vec<mindpace_fleet::settings::PlaceSettings> = f_landmarks; let _: &Vec<[f64; 2]> = f_boundary_m; let _: &Vec<mindpace_fleet::settings::ZoneSettings> = f_keep_out; let _: &Option<mindpace_fleet::settings::MapSettings> = f_map; } } }
    fn f292() where mindpace_fleet::SiteSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f293(a0: & mindpace_fleet::SiteSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_fleet::SiteSettings>::validate(a0); }
    fn f294(a0: & mut mindpace_fleet::SiteSettings, a1: & std::path::Path) { let _: () = <mindpace_fleet::SiteSettings>::resolve_paths(a0, a1); }
    fn f295(a0: & mindpace_fleet::SiteSettings) { let _: mindpace_wire::Site = <mindpace_fleet::SiteSettings>::outline(a0); }
    const _: () = { use mindpace_fleet::Velocity; };
    fn f296(it: &mindpace_fleet::Velocity) { match it { mindpace_fleet::Velocity { forward_m_per_s: f_forward_m_per_s, turn_rad_per_s: f_turn_rad_per_s } => { let _: &f64 = f_forward_m_per_s; let _: &f64 = f_turn_rad_per_s; } } }
    fn f297() where mindpace_fleet::Velocity: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq {  }
    const _: () = { use mindpace_fleet::between; };
    fn f298(a0: mindpace_wire::Point, a1: mindpace_wire::Point, a2: f64) { let _: mindpace_wire::Point = mindpace_fleet::between(a0, a1, a2); }
    const _: () = { use mindpace_fleet::distance_m; };
    fn f299(a0: mindpace_wire::Point, a1: mindpace_wire::Point) { let _: f64 = mindpace_fleet::distance_m(a0, a1); }
    const _: () = { use mindpace_fleet::extent; };
    fn f300(a0: & mindpace_wire::Site) { let _: (mindpace_wire::Point, mindpace_wire::Point, ) = mindpace_fleet::extent(a0); }
    const _: () = { use mindpace_fleet::grade_at; };
    fn f301(a0: & mindpace_wire::HeightMap, a1: mindpace_wire::Point) { let _: f64 = mindpace_fleet::grade_at(a0, a1); }
    const _: () = { use mindpace_fleet::height_m; };
    fn f302(a0: & mindpace_wire::HeightMap, a1: mindpace_wire::Point) { let _: f64 = mindpace_fleet::height_m(a0, a1); }
    const _: () = { use mindpace_fleet::is_within; };
    fn f303(a0: mindpace_wire::Point, a1: & mindpace_wire::Circle) { let _: bool = mindpace_fleet::is_within(a0, a1); }
    const _: () = { use mindpace_fleet::point; };
    fn f304(a0: f64, a1: f64) { let _: mindpace_wire::Point = mindpace_fleet::point(a0, a1); }
    const _: () = { use mindpace_fleet::roster; };
    fn f305(a0: & [mindpace_fleet::RoverSettings], a1: & mindpace_fleet::SiteSettings) { let _: std::result::Result<Vec<mindpace_fleet::RoverSpec>, mindpace_text::InvalidSetting> = mindpace_fleet::roster(a0, a1); }
    const _: () = { use mindpace_fleet::settings::Connection; };
    fn f306(it: &mindpace_fleet::settings::Connection) { match it { mindpace_fleet::settings::Connection::Simulated => {  } mindpace_fleet::settings::Connection::Ros2 { 0: f_0 } => { let _: &Box<mindpace_fleet::settings::Ros2Settings> = f_0; } mindpace_fleet::settings::Connection::Vda5050 { 0: f_0 } => { let _: &Box<mindpace_fleet::settings::Vda5050Settings> = f_0; } } }
    fn f307() where mindpace_fleet::settings::Connection: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_fleet::settings::FrameSettings; };
    fn f308(it: &mindpace_fleet::settings::FrameSettings) { match it { mindpace_fleet::settings::FrameSettings { at_m: f_at_m, heading_deg: f_heading_deg, .. } => { let _: &[f64; 2] = f_at_m; let _: &f64 = f_heading_deg; } } }
    fn f309() where mindpace_fleet::settings::FrameSettings: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_fleet::settings::MapSettings; };
    fn f310(it: &mindpace_fleet::settings::MapSettings) { match it { mindpace_fleet::settings::MapSettings { file: f_file, metres_per_pixel: f_metres_per_pixel, origin_m: f_origin_m, .. } => { let _: &std::path::PathBuf = f_file; let _: &Option<f64> = f_metres_per_pixel; let _: &Option<[f64; 2]> = f_origin_m; } } }
    fn f311() where mindpace_fleet::settings::MapSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_fleet::settings::PlaceSettings; };
    fn f312(it: &mindpace_fleet::settings::PlaceSettings) { match it { mindpace_fleet::settings::PlaceSettings { at_m: f_at_m, radius_m: f_radius_m, .. } => { let _: &[f64; 2] = f_at_m; let _: &f64 = f_radius_m; } } }
    fn f313() where mindpace_fleet::settings::PlaceSettings: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_fleet::settings::Ros2Format; };
    fn f314(it: &mindpace_fleet::settings::Ros2Format) { match it { mindpace_fleet::settings::Ros2Format::Bridge => {  } mindpace_fleet::settings::Ros2Format::RmwZenoh => {  } _ => {  } } }
    fn f315() where mindpace_fleet::settings::Ros2Format: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_fleet::settings::Ros2Settings; };
    fn f316(it: &mindpace_fleet::settings::Ros2Settings) { match it { mindpace_fleet::settings::Ros2Settings { connect: f_connect, zenoh_config: f_zenoh_config, format: f_format, domain: f_domain, namespace: f_namespace, odometry: f_odometry, battery: f_battery, camera: f_camera, velocity: f_velocity, stamped_velocity: f_stamped_velocity, goal: f_goal, goal_tolerance_m: f_goal_tolerance_m, recharge: f_recharge, send_message: f_send_message, .. } => { let _: &String = f_connect; let _: &Option<std::path::PathBuf> = f_zenoh_config; let _: &mindpace_fleet::settings::Ros2Format = f_format; let _: &u32 = f_domain; let _: &String = f_namespace; let _: &String = f_odometry; let _: &String = f_battery; let _: &String = f_camera; let _: &String = f_velocity; let _: &bool = f_stamped_velocity; let _: &String = f_goal; let _: &f64 = f_goal_tolerance_m; let _: &String = f_recharge; let _: &String = f_send_message; } } }
    fn f317() where mindpace_fleet::settings::Ros2Settings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    const _: () = { use mindpace_fleet::settings::RoverSettings; };
    fn f318(it: &mindpace_fleet::settings::RoverSettings) { match it { mindpace_fleet::settings::RoverSettings { id: f_id, name: f_name, colour: f_colour, number: f_number, count: f_count, max_speed_m_per_s: f_max_speed_m_per_s, max_turn_rad_per_s: f_max_turn_rad_per_s, max_acceleration_m_per_s2: f_max_acceleration_m_per_s2, frame: f_frame, ros2: f_ros2, vda5050: f_vda5050, .. } => { let _: &Option<String> = f_id; let _: &Option<String> = f_name; let _: &Option<String> = f_colour; let _: &Option<u32> = f_number; let _: &u32 = f_count; let _: &f64 = f_max_speed_m_per_s; let _: &f64 = f_max_turn_rad_per_s; let _: &f64 = f_max_acceleration_m_per_s2; let _: &Option<mindpace_fleet::settings::FrameSettings> = f_frame; let _: &Option<mindpace_fleet::settings::Ros2Settings> = f_ros2; let _: &Option<mindpace_fleet::settings::Vda5050Settings> = f_vda5050; } } }
    fn f319() where mindpace_fleet::settings::RoverSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f320(a0: u32) { let _: Vec<mindpace_fleet::RoverSettings> = <mindpace_fleet::RoverSettings>::simulated(a0); }
    fn f321(a0: & mindpace_fleet::RoverSettings) { let _: bool = <mindpace_fleet::RoverSettings>::is_simulated(a0); }
    fn f322(a0: & mut mindpace_fleet::RoverSettings, a1: & std::path::Path) { let _: () = <mindpace_fleet::RoverSettings>::resolve_paths(a0, a1); }
    const _: () = { use mindpace_fleet::settings::RoverSpec; };
    fn f323(it: &mindpace_fleet::settings::RoverSpec) { match it { mindpace_fleet::settings::RoverSpec { id: f_id, name: f_name, colour: f_colour, number: f_number, max_speed_m_per_s: f_max_speed_m_per_s, max_turn_rad_per_s: f_max_turn_rad_per_s, max_acceleration_m_per_s2: f_max_acceleration_m_per_s2, frame: f_frame, connection: f_connection } => { let _: &mindpace_wire::Id = f_id; let _: &String = f_name; let _: &String = f_colour; let _: &u32 = f_number; let _: &f64 = f_max_speed_m_per_s; let _: &f64 = f_max_turn_rad_per_s; let _: &f64 = f_max_acceleration_m_per_s2; let _: &mindpace_fleet::Pose = f_frame; let _: &mindpace_fleet::settings::Connection = f_connection; } } }
    fn f324() where mindpace_fleet::settings::RoverSpec: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_fleet::settings::SiteSettings; };
    fn f325(it: &mindpace_fleet::settings::SiteSettings) { match it { mindpace_fleet::settings::SiteSettings { lander: f_lander, landmarks: f_landmarks, boundary_m: f_boundary_m, keep_out: f_keep_out, map: f_map, .. } => { let _: &mindpace_fleet::settings::PlaceSettings = f_lander; let _: &Vec<mindpace_fleet::settings::PlaceSettings> = f_landmarks; let _: &Vec<[f64; 2]> = f_boundary_m; let _: &Vec<mindpace_fleet::settings::ZoneSettings> = f_keep_out; let _: &Option<mindpace_fleet::settings::MapSettings> = f_map; } } }
    fn f326() where mindpace_fleet::settings::SiteSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f327(a0: & mindpace_fleet::SiteSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_fleet::SiteSettings>::validate(a0); }
    fn f328(a0: & mut mindpace_fleet::SiteSettings, a1: & std::path::Path) { let _: () = <mindpace_fleet::SiteSettings>::resolve_paths(a0, a1); }
    fn f329(a0: & mindpace_fleet::SiteSettings) { let _: mindpace_wire::Site = <mindpace_fleet::SiteSettings>::outline(a0); }
    const _: () = { use mindpace_fleet::settings::Vda5050Settings; };
    fn f330(it: &mindpace_fleet::settings::Vda5050Settings) { match it { mindpace_fleet::settings::Vda5050Settings { broker: f_broker, ca_file: f_ca_file, certificate_file: f_certificate_file, key_file: f_key_file, username: f_username, password_file: f_password_file, password_env: f_password_env, interface: f_interface, manufacturer: f_manufacturer, serial_number: f_serial_number, version: f_version, release_m: f_release_m, deviation_m: f_deviation_m, recharge: f_recharge, send_message_action: f_send_message_action, .. } => { let _: &String = f_broker; let _: &Option<std::path::PathBuf> = f_ca_file; let _: &Option<std::path::PathBuf> = f_certificate_file; let _: &Option<std::path::PathBuf> = f_key_file; let _: &Option<String> = f_username; let _: &Option<std::path::PathBuf> = f_password_file; let _: &Option<String> = f_password_env; let _: &String = f_interface; let _: &String = f_manufacturer; let _: &String = f_serial_number; let _: &String = f_version; let _: &f64 = f_release_m; let _: &f64 = f_deviation_m; let _: &bool = f_recharge; let _: &Option<String> = f_send_message_action; } } }
    fn f331() where mindpace_fleet::settings::Vda5050Settings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f332(a0: & mindpace_fleet::settings::Vda5050Settings) { let _: std::result::Result<(& str, u16, bool, ), mindpace_text::InvalidSetting> = <mindpace_fleet::settings::Vda5050Settings>::address(a0); }
    const _: () = { use mindpace_fleet::settings::ZoneSettings; };
    fn f333(it: &mindpace_fleet::settings::ZoneSettings) { match it { mindpace_fleet::settings::ZoneSettings { name: f_name, corners_m: f_corners_m, .. } => { let _: &String = f_name; let _: &Vec<[f64; 2]> = f_corners_m; } } }
    fn f334() where mindpace_fleet::settings::ZoneSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_fleet::settings::roster; };
    fn f335(a0: & [mindpace_fleet::RoverSettings], a1: & mindpace_fleet::SiteSettings) { let _: std::result::Result<Vec<mindpace_fleet::RoverSpec>, mindpace_text::InvalidSetting> = mindpace_fleet::settings::roster(a0, a1); }
    const _: () = { use mindpace_fleet::wrap_rad; };
    fn f336(a0: f64) { let _: f64 = mindpace_fleet::wrap_rad(a0); }
}
#[rustfmt::skip]
mod nodes {
    const _: () = { use mindpace_nodes::Failure; };
    fn f337(it: mindpace_nodes::Failure) { let _: Box<dyn std::error::Error + Send + Sync> = it; }
    const _: () = { use mindpace_nodes::Node; };
    fn f338(it: &mindpace_nodes::Node) { match it { mindpace_nodes::Node { keys: f_keys, bus: f_bus, clock: f_clock, runtime: f_runtime, .. } => { let _: &mindpace_wire::Keys = f_keys; let _: &mindpace_nodes::bus::Bus = f_bus; let _: &mindpace_nodes::clock::Clock = f_clock; let _: &tokio::runtime::Handle = f_runtime; } } }
    fn f339() where mindpace_nodes::Node: Send + Sync + Unpin + Clone {  }
    fn f340(a0: & mindpace_nodes::Node, a1: impl std::string::ToString) { let _: () = <mindpace_nodes::Node>::fail(a0, a1); }
    async fn f341(a0: & mindpace_nodes::Node) { let _: mindpace_nodes::Failure = <mindpace_nodes::Node>::failure(a0).await; }
    const _: () = { use mindpace_nodes::Process; };
    fn f342(it: &mindpace_nodes::Process) { match it { mindpace_nodes::Process { .. } => {  } } }
    fn f343() where mindpace_nodes::Process: Send + Sync + Unpin {  }
    fn f344(a0: & mindpace_nodes::bus::Links, a1: f64) { let _: std::result::Result<mindpace_nodes::Process, mindpace_nodes::Failure> = <mindpace_nodes::Process>::open(a0, a1); }
    fn f345(a0: & mindpace_nodes::Process, a1: mindpace_wire::Keys) { let _: mindpace_nodes::Node = <mindpace_nodes::Process>::node(a0, a1); }
    const _: () = { use mindpace_nodes::Scenario; };
    fn f346(it: &mindpace_nodes::Scenario) { match it { mindpace_nodes::Scenario { version: f_version, seed: f_seed, pacing: f_pacing, tasks: f_tasks, site: f_site, rovers: f_rovers, world: f_world, operator: f_operator, eeg: f_eeg, detector: f_detector, synthetic: f_synthetic, console: f_console, log: f_log, .. } => { let _: &u32 = f_version; let _: &u64 = f_seed; let _: &mindpace_pacing::PacingSettings = f_pacing; let _: &mindpace_pacing::TaskSettings = f_tasks; let _: &mindpace_fleet::SiteSettings = f_site; let _: &Vec<mindpace_fleet::RoverSettings> = f_rovers; let _: &mindpace_sim::world::WorldSettings = f_world; let _: &mindpace_sim::operator::OperatorSettings = f_operator; let _: &mindpace_nodes::acquisition::EegSettings = f_eeg; let _: &mindpace_nodes::detector::DetectorSettings = f_detector; let _: &mindpace_sim::eeg::SyntheticSettings = f_synthetic; let _: &mindpace_nodes::gateway::ConsoleSettings = f_console; let _: &mindpace_nodes::log::LogSettings = f_log; } } }
    fn f347() where mindpace_nodes::Scenario: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f348(a0: & std::path::Path) { let _: std::result::Result<mindpace_nodes::Scenario, mindpace_nodes::Failure> = <mindpace_nodes::Scenario>::load(a0); }
    fn f349(a0: & str, a1: & str) { let _: std::result::Result<mindpace_nodes::Scenario, mindpace_nodes::Failure> = <mindpace_nodes::Scenario>::parse(a0, a1); }
    fn f350(a0: & mindpace_nodes::Scenario) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::Scenario>::validate(a0); }
    fn f351(a0: & mindpace_nodes::Scenario) { let _: bool = <mindpace_nodes::Scenario>::has_only_simulated_rovers(a0); }
    const _: () = { use mindpace_nodes::Survey; };
    fn f352(it: &mindpace_nodes::Survey) { match it { mindpace_nodes::Survey { nodes: f_nodes, rovers: f_rovers, quality: f_quality } => { let _: &Vec<mindpace_nodes::Surveyed> = f_nodes; let _: &std::collections::BTreeMap<String, mindpace_wire::RoverState> = f_rovers; let _: &Option<mindpace_wire::SignalQuality> = f_quality; } } }
    fn f353() where mindpace_nodes::Survey: Send + Sync + Unpin + Default {  }
    fn f354(a0: & mindpace_nodes::Node) { let _: std::result::Result<mindpace_nodes::Survey, mindpace_nodes::Failure> = <mindpace_nodes::Survey>::take(a0); }
    const _: () = { use mindpace_nodes::Surveyed; };
    fn f355(it: &mindpace_nodes::Surveyed) { match it { mindpace_nodes::Surveyed { heartbeat: f_heartbeat, rates: f_rates } => { let _: &mindpace_wire::Heartbeat = f_heartbeat; let _: &std::collections::BTreeMap<String, f64> = f_rates; } } }
    fn f356() where mindpace_nodes::Surveyed: Send + Sync + Unpin {  }
    const _: () = { use mindpace_nodes::Telemetry; };
    fn f357(it: &mindpace_nodes::Telemetry) { match it { mindpace_nodes::Telemetry { .. } => {  } } }
    fn f358() where mindpace_nodes::Telemetry: Send + Sync + Unpin {  }
    fn f359() { let _: std::result::Result<mindpace_nodes::Telemetry, mindpace_nodes::Failure> = <mindpace_nodes::Telemetry>::start(); }
    const _: () = { use mindpace_nodes::acquisition::Acquisition; };
    fn f360(it: &mindpace_nodes::acquisition::Acquisition) { match it { mindpace_nodes::acquisition::Acquisition { .. } => {  } } }
    fn f361() where mindpace_nodes::acquisition::Acquisition: Unpin + mindpace_nodes::role::Role + mindpace_nodes::role::Handle<mindpace_wire::SimulatedAttention> + mindpace_nodes::role::Handle<mindpace_wire::Event> {  }
    const _: () = { use mindpace_nodes::acquisition::EegSettings; };
    fn f362(it: &mindpace_nodes::acquisition::EegSettings) { match it { mindpace_nodes::acquisition::EegSettings { source: f_source, target: f_target, nontarget: f_nontarget, from_s: f_from_s, looping: f_looping, block_s: f_block_s, skew_ppm: f_skew_ppm, jitter_s: f_jitter_s, loss: f_loss, stamps: f_stamps, unit: f_unit, marker_outlet: f_marker_outlet, .. } => { let _: &mindpace_nodes::acquisition::SourceSpec = f_source; let _: &Vec<String> = f_target; let _: &Vec<String> = f_nontarget; let _: &f64 = f_from_s; let _: &bool = f_looping; let _: &f64 = f_block_s; let _: &f64 = f_skew_ppm; let _: &f64 = f_jitter_s; let _: &f64 = f_loss; let _: &mindpace_nodes::acquisition::Stamps = f_stamps; let _: &Option<String> = f_unit; let _: &Option<bool> = f_marker_outlet; } } }
    fn f363() where mindpace_nodes::acquisition::EegSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f364(a0: & mindpace_nodes::acquisition::EegSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_nodes::acquisition::EegSettings>::validate(a0); }
    fn f365(a0: & mindpace_nodes::acquisition::EegSettings) { let _: mindpace_decode::Labels = <mindpace_nodes::acquisition::EegSettings>::labels(a0); }
    const _: () = { use mindpace_nodes::acquisition::Setup; };
    fn f366(it: &mindpace_nodes::acquisition::Setup) { match it { mindpace_nodes::acquisition::Setup { .. } => {  } } }
    fn f367() where mindpace_nodes::acquisition::Setup: Send + Sync + Unpin + Clone {  }
    fn f368(a0: & mindpace_nodes::acquisition::EegSettings, a1: & mindpace_sim::eeg::SyntheticSettings, a2: f64, a3: u64, a4: & mindpace_eeg::OpenOptions, a5: f64) { let _: std::result::Result<mindpace_nodes::acquisition::Setup, mindpace_nodes::Failure> = <mindpace_nodes::acquisition::Setup>::new(a0, a1, a2, a3, a4, a5); }
    const _: () = { use mindpace_nodes::acquisition::SourceSpec; };
    fn f369(it: &mindpace_nodes::acquisition::SourceSpec) { match it { mindpace_nodes::acquisition::SourceSpec::Synthetic => {  } mindpace_nodes::acquisition::SourceSpec::Spliced { 0: f_0 } => { let _: &std::path::PathBuf = f_0; } mindpace_nodes::acquisition::SourceSpec::Replay { 0: f_0 } => { let _: &std::path::PathBuf = f_0; } mindpace_nodes::acquisition::SourceSpec::Lsl { 0: f_0 } => { let _: &Option<String> = f_0; } mindpace_nodes::acquisition::SourceSpec::Rda { 0: f_0 } => { let _: &String = f_0; } mindpace_nodes::acquisition::SourceSpec::None => {  } } }
    fn f370() where mindpace_nodes::acquisition::SourceSpec: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + std::str::FromStr + std::fmt::Display + std::convert::TryFrom<String> {  }
    fn f371(a0: & mindpace_nodes::acquisition::SourceSpec) { let _: bool = <mindpace_nodes::acquisition::SourceSpec>::is_simulated(a0); }
    fn f372(a0: & mut mindpace_nodes::acquisition::SourceSpec) { let _: Option<& mut std::path::PathBuf> = <mindpace_nodes::acquisition::SourceSpec>::path_mut(a0); }
    const _: () = { use mindpace_nodes::acquisition::Stamps; };
    fn f373(it: &mindpace_nodes::acquisition::Stamps) { match it { mindpace_nodes::acquisition::Stamps::Sender => {  } mindpace_nodes::acquisition::Stamps::Arrival => {  } _ => {  } } }
    fn f374() where mindpace_nodes::acquisition::Stamps: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_nodes::acquisition::lsl::Stream; };
    fn f375(it: &mindpace_nodes::acquisition::lsl::Stream) { match it { mindpace_nodes::acquisition::lsl::Stream { name: f_name, kind: f_kind, n_channels: f_n_channels, sample_rate: f_sample_rate, host: f_host, source_id: f_source_id, .. } => { let _: &String = f_name; let _: &String = f_kind; let _: &usize = f_n_channels; let _: &f64 = f_sample_rate; let _: &String = f_host; let _: &String = f_source_id; } } }
    fn f376() where mindpace_nodes::acquisition::lsl::Stream: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_nodes::acquisition::lsl::list_streams; };
    fn f377(a0: std::time::Duration) { let _: std::result::Result<Vec<mindpace_nodes::acquisition::lsl::Stream>, mindpace_nodes::Failure> = mindpace_nodes::acquisition::lsl::list_streams(a0); }
    const _: () = { use mindpace_nodes::acquisition::train_for_source; };
    fn f378(a0: & mindpace_nodes::acquisition::EegSettings, a1: & mindpace_sim::eeg::SyntheticSettings, a2: f64, a3: u64, a4: & mindpace_eeg::OpenOptions, a5: & mindpace_decode::Pipeline) { let _: std::result::Result<Option<mindpace_decode::Model>, mindpace_nodes::Failure> = mindpace_nodes::acquisition::train_for_source(a0, a1, a2, a3, a4, a5); }
    const _: () = { use mindpace_nodes::bus::Bus; };
    fn f379(it: &mindpace_nodes::bus::Bus) { match it { mindpace_nodes::bus::Bus { .. } => {  } } }
    fn f380() where mindpace_nodes::bus::Bus: Send + Sync + Unpin + Clone {  }
    fn f381<M>(a0: & mindpace_nodes::bus::Bus, a1: & mindpace_wire::Topic<M>, a2: & M) where M: prost::Message { let _: () = <mindpace_nodes::bus::Bus>::publish::<M>(a0, a1, a2); }
    fn f382(a0: & mindpace_nodes::bus::Bus, a1: & str, a2: impl std::ops::Fn(mindpace_nodes::bus::Sample) + Send + Sync + 'static) { let _: std::result::Result<mindpace_nodes::bus::Subscription, mindpace_nodes::Failure> = <mindpace_nodes::bus::Bus>::subscribe_raw(a0, a1, a2); }
    fn f383<M>(a0: & mindpace_nodes::bus::Bus, a1: & mindpace_wire::Topic<M>, a2: impl std::ops::Fn(M) + Send + Sync + 'static) where M: prost::Message + Default + 'static { let _: std::result::Result<mindpace_nodes::bus::Subscription, mindpace_nodes::Failure> = <mindpace_nodes::bus::Bus>::subscribe::<M>(a0, a1, a2); }
    const _: () = { use mindpace_nodes::bus::Links; };
    fn f384(it: &mindpace_nodes::bus::Links) { match it { mindpace_nodes::bus::Links { listen: f_listen, connect: f_connect, credentials: f_credentials } => { let _: &Vec<String> = f_listen; let _: &Vec<String> = f_connect; let _: &Option<mindpace_nodes::security::Credentials> = f_credentials; } } }
    fn f385() where mindpace_nodes::bus::Links: Send + Sync + Unpin + Clone + std::fmt::Debug + Default {  }
    const _: () = { use mindpace_nodes::bus::Sample; };
    fn f386(it: &mindpace_nodes::bus::Sample) { match it { mindpace_nodes::bus::Sample { key: f_key, payload: f_payload, traceparent: f_traceparent } => { let _: &String = f_key; let _: &prost::bytes::Bytes = f_payload; let _: &Option<String> = f_traceparent; } } }
    fn f387() where mindpace_nodes::bus::Sample: Send + Sync + Unpin {  }
    const _: () = { use mindpace_nodes::bus::Subscription; };
    fn f388(it: &mindpace_nodes::bus::Subscription) { match it { mindpace_nodes::bus::Subscription { .. } => {  } } }
    fn f389() where mindpace_nodes::bus::Subscription: Send + Sync + Unpin {  }
    const _: () = { use mindpace_nodes::clock::Clock; };
    fn f390(it: &mindpace_nodes::clock::Clock) { match it { mindpace_nodes::clock::Clock { .. } => {  } } }
    fn f391() where mindpace_nodes::clock::Clock: Send + Sync + Unpin + Clone {  }
    fn f392(a0: & mindpace_nodes::clock::Clock) { let _: f64 = <mindpace_nodes::clock::Clock>::now_s(a0); }
    fn f393(a0: & mindpace_nodes::clock::Clock) { let _: f64 = <mindpace_nodes::clock::Clock>::speed(a0); }
    fn f394(a0: & mindpace_nodes::clock::Clock, a1: f64) { let _: std::time::Duration = <mindpace_nodes::clock::Clock>::until(a0, a1); }
    const _: () = { use mindpace_nodes::clock::join; };
    fn f395(a0: & mindpace_nodes::Node, a1: bool) { let _: std::result::Result<Option<mindpace_nodes::bus::Subscription>, mindpace_nodes::Failure> = mindpace_nodes::clock::join(a0, a1); }
    const _: () = { use mindpace_nodes::detector::Detector; };
    fn f396(it: &mindpace_nodes::detector::Detector) { match it { mindpace_nodes::detector::Detector { .. } => {  } } }
    fn f397() where mindpace_nodes::detector::Detector: Send + Sync + Unpin + mindpace_nodes::role::Role + mindpace_nodes::role::Handle<mindpace_wire::EegBlock> + mindpace_nodes::role::Handle<mindpace_wire::Showing> + mindpace_nodes::role::Handle<mindpace_wire::ModelUpdate> {  }
    const _: () = { use mindpace_nodes::detector::DetectorSettings; };
    fn f398(it: &mindpace_nodes::detector::DetectorSettings) { match it { mindpace_nodes::detector::DetectorSettings { model: f_model, pipeline: f_pipeline, adapt: f_adapt, late_s: f_late_s, photodiode: f_photodiode, .. } => { let _: &Option<std::path::PathBuf> = f_model; let _: &Option<String> = f_pipeline; let _: &bool = f_adapt; let _: &f64 = f_late_s; let _: &Option<String> = f_photodiode; } } }
    fn f399() where mindpace_nodes::detector::DetectorSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f400(a0: & mindpace_nodes::detector::DetectorSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_nodes::detector::DetectorSettings>::validate(a0); }
    const _: () = { use mindpace_nodes::detector::Scorer; };
    fn f401(it: &mindpace_nodes::detector::Scorer) { match it { mindpace_nodes::detector::Scorer { .. } => {  } } }
    fn f402() where mindpace_nodes::detector::Scorer: Send + Sync + Unpin {  }
    fn f403(a0: & mindpace_nodes::detector::DetectorSettings, a1: f64, a2: Option<std::sync::Arc<mindpace_decode::Model>>) { let _: mindpace_nodes::detector::Scorer = <mindpace_nodes::detector::Scorer>::new(a0, a1, a2); }
    fn f404(a0: & mut mindpace_nodes::detector::Scorer, a1: & mindpace_wire::EegBlock) { let _: () = <mindpace_nodes::detector::Scorer>::handle_block(a0, a1); }
    fn f405(a0: & mut mindpace_nodes::detector::Scorer, a1: & mindpace_wire::Showing) { let _: () = <mindpace_nodes::detector::Scorer>::handle_showing(a0, a1); }
    fn f406(a0: & mut mindpace_nodes::detector::Scorer, a1: & mindpace_wire::ModelUpdate) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::detector::Scorer>::handle_model(a0, a1); }
    fn f407(a0: & mut mindpace_nodes::detector::Scorer, a1: f64) { let _: () = <mindpace_nodes::detector::Scorer>::handle_timeout(a0, a1); }
    fn f408(a0: & mut mindpace_nodes::detector::Scorer) { let _: Option<mindpace_wire::Verdict> = <mindpace_nodes::detector::Scorer>::poll_verdict(a0); }
    const _: () = { use mindpace_nodes::detector::Setup; };
    fn f409(it: &mindpace_nodes::detector::Setup) { match it { mindpace_nodes::detector::Setup { .. } => {  } } }
    fn f410() where mindpace_nodes::detector::Setup: Send + Sync + Unpin + Clone {  }
    fn f411(a0: mindpace_nodes::detector::DetectorSettings, a1: Option<std::sync::Arc<mindpace_decode::Model>>) { let _: mindpace_nodes::detector::Setup = <mindpace_nodes::detector::Setup>::new(a0, a1); }
    const _: () = { use mindpace_nodes::fleet::FleetRole; };
    fn f412(it: &mindpace_nodes::fleet::FleetRole) { match it { mindpace_nodes::fleet::FleetRole { .. } => {  } } }
    fn f413() where mindpace_nodes::fleet::FleetRole: Send + Unpin + mindpace_nodes::role::Role + mindpace_nodes::role::Handle<mindpace_wire::RoverCommand> + mindpace_nodes::role::Handle<mindpace_wire::Heartbeat> {  }
    const _: () = { use mindpace_nodes::fleet::Setup; };
    fn f414(it: &mindpace_nodes::fleet::Setup) { match it { mindpace_nodes::fleet::Setup { site: f_site, roster: f_roster, world: f_world } => { let _: &mindpace_wire::Site = f_site; let _: &Vec<mindpace_fleet::RoverSpec> = f_roster; let _: &mindpace_sim::world::WorldSettings = f_world; } } }
    fn f415() where mindpace_nodes::fleet::Setup: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    const _: () = { use mindpace_nodes::fleet::site; };
    fn f416(a0: & mindpace_fleet::SiteSettings, a1: & [mindpace_fleet::RoverSettings], a2: & mindpace_sim::world::WorldSettings, a3: u64) { let _: std::result::Result<mindpace_wire::Site, mindpace_nodes::Failure> = mindpace_nodes::fleet::site(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::gateway::ConsoleSettings; };
    fn f417(it: &mindpace_nodes::gateway::ConsoleSettings) { match it { mindpace_nodes::gateway::ConsoleSettings { unknown_button: f_unknown_button, photodiode_patch: f_photodiode_patch, display_delay_s: f_display_delay_s, .. } => { let _: &bool = f_unknown_button; let _: &bool = f_photodiode_patch; let _: &f64 = f_display_delay_s; } } }
    fn f418() where mindpace_nodes::gateway::ConsoleSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    const _: () = { use mindpace_nodes::gateway::Gateway; };
    fn f419(it: &mindpace_nodes::gateway::Gateway) { match it { mindpace_nodes::gateway::Gateway { .. } => {  } } }
    fn f420() where mindpace_nodes::gateway::Gateway: Send + Sync + Unpin {  }
    fn f421(a0: & mindpace_nodes::Node, a1: mindpace_nodes::gateway::Setup) { let _: std::result::Result<mindpace_nodes::gateway::Gateway, mindpace_nodes::Failure> = <mindpace_nodes::gateway::Gateway>::start(a0, a1); }
    fn f422(a0: & mindpace_nodes::gateway::Gateway) { let _: & str = <mindpace_nodes::gateway::Gateway>::url(a0); }
    const _: () = { use mindpace_nodes::gateway::Setup; };
    fn f423(it: &mindpace_nodes::gateway::Setup) { match it { mindpace_nodes::gateway::Setup { address: f_address, credentials: f_credentials, welcome: f_welcome } => { let _: &std::net::SocketAddr = f_address; let _: &Option<mindpace_nodes::security::Credentials> = f_credentials; let _: &mindpace_wire::Welcome = f_welcome; } } }
    fn f424() where mindpace_nodes::gateway::Setup: Send + Sync + Unpin {  }
    const _: () = { use mindpace_nodes::launch::Desk; };
    fn f425(it: &mindpace_nodes::launch::Desk) { match it { mindpace_nodes::launch::Desk { .. } => {  } } }
    fn f426() where mindpace_nodes::launch::Desk: Send + Sync + Unpin {  }
    fn f427(a0: & mindpace_nodes::launch::Desk) { let _: & str = <mindpace_nodes::launch::Desk>::url(a0); }
    fn f428(a0: & mindpace_nodes::launch::Desk, a1: & mindpace_nodes::Node) { let _: () = <mindpace_nodes::launch::Desk>::clear_run(a0, a1); }
    const _: () = { use mindpace_nodes::launch::Interrupts; };
    fn f429(it: &mindpace_nodes::launch::Interrupts) { match it { mindpace_nodes::launch::Interrupts { .. } => {  } } }
    fn f430() where mindpace_nodes::launch::Interrupts: Send + Sync + Unpin {  }
    fn f431(a0: & mindpace_nodes::Node) { let _: std::result::Result<mindpace_nodes::launch::Interrupts, mindpace_nodes::Failure> = <mindpace_nodes::launch::Interrupts>::listen(a0); }
    fn f432<T>(a0: & mut mindpace_nodes::launch::Interrupts, a1: & mindpace_nodes::Node, a2: impl std::future::Future<Output = T>) { let _: std::result::Result<Option<T>, mindpace_nodes::Failure> = <mindpace_nodes::launch::Interrupts>::wait_for::<T>(a0, a1, a2); }
    const _: () = { use mindpace_nodes::launch::Plan; };
    fn f433(it: &mindpace_nodes::launch::Plan) { match it { mindpace_nodes::launch::Plan { scenario: f_scenario, operator: f_operator, operator_name: f_operator_name, recording: f_recording } => { let _: &mindpace_nodes::Scenario = f_scenario; let _: &mindpace_wire::Operator = f_operator; let _: &String = f_operator_name; let _: &mindpace_eeg::OpenOptions = f_recording; } } }
    fn f434() where mindpace_nodes::launch::Plan: Send + Sync + Unpin + Clone {  }
    fn f435(a0: & mindpace_nodes::launch::Plan) { let _: std::result::Result<Option<std::sync::Arc<mindpace_decode::Model>>, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::model(a0); }
    fn f436(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::acquisition(a0, a1); }
    fn f437(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node, a2: Option<std::sync::Arc<mindpace_decode::Model>>) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::detector(a0, a1, a2); }
    fn f438(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node, a2: & std::path::Path) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::scheduler(a0, a1, a2); }
    fn f439(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node, a2: & [mindpace_wire::Id]) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::fleet(a0, a1, a2); }
    fn f440(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node, a2: & std::path::Path) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::recorder(a0, a1, a2); }
    fn f441(a0: & mindpace_nodes::launch::Plan, a1: & mindpace_nodes::Node, a2: std::net::SocketAddr, a3: Option<mindpace_nodes::security::Credentials>) { let _: std::result::Result<mindpace_nodes::launch::Desk, mindpace_nodes::Failure> = <mindpace_nodes::launch::Plan>::desk(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::launch::Station; };
    fn f442(it: &mindpace_nodes::launch::Station) { match it { mindpace_nodes::launch::Station { .. } => {  } } }
    fn f443() where mindpace_nodes::launch::Station: Send + Sync + Unpin {  }
    fn f444(a0: & mindpace_nodes::Node, a1: & mindpace_nodes::launch::Plan, a2: Option<std::sync::Arc<mindpace_decode::Model>>, a3: & std::path::Path) { let _: std::result::Result<mindpace_nodes::launch::Station, mindpace_nodes::Failure> = <mindpace_nodes::launch::Station>::start(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::load::Figures; };
    fn f445(it: &mindpace_nodes::load::Figures) { match it { mindpace_nodes::load::Figures { stations: f_stations, rovers: f_rovers, channels: f_channels, sample_rate: f_sample_rate, seconds: f_seconds, samples_sent: f_samples_sent, samples_received: f_samples_received, samples_lost: f_samples_lost, showings: f_showings, verdicts: f_verdicts, verdicts_unscored: f_verdicts_unscored, verdict_latency_ms: f_verdict_latency_ms, heard_back_ms: f_heard_back_ms, bus_round_trip_ms: f_bus_round_trip_ms, memory_mb: f_memory_mb, cores: f_cores, held: f_held } => { let _: &usize = f_stations; let _: &u32 = f_rovers; let _: &usize = f_channels; let _: &f64 = f_sample_rate; let _: &f64 = f_seconds; let _: &u64 = f_samples_sent; let _: &u64 = f_samples_received; let _: &u64 = f_samples_lost; let _: &usize = f_showings; let _: &usize = f_verdicts; let _: &usize = f_verdicts_unscored; let _: &mindpace_nodes::load::Percentiles = f_verdict_latency_ms; let _: &mindpace_nodes::load::Percentiles = f_heard_back_ms; let _: &mindpace_nodes::load::Percentiles = f_bus_round_trip_ms; let _: &Vec<f64> = f_memory_mb; let _: &Option<f64> = f_cores; let _: &bool = f_held; } } }
    fn f446() where mindpace_nodes::load::Figures: Send + Sync + Unpin + Clone + std::fmt::Debug + serde::Serialize {  }
    const _: () = { use mindpace_nodes::load::Load; };
    fn f447(it: &mindpace_nodes::load::Load) { match it { mindpace_nodes::load::Load { stations: f_stations, rovers: f_rovers, seconds: f_seconds, gives_up: f_gives_up } => { let _: &usize = f_stations; let _: &u32 = f_rovers; let _: &f64 = f_seconds; let _: &bool = f_gives_up; } } }
    fn f448() where mindpace_nodes::load::Load: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug {  }
    const _: () = { use mindpace_nodes::load::MAX_STATIONS; };
    fn f449() { let _: usize = mindpace_nodes::load::MAX_STATIONS; }
    const _: () = { use mindpace_nodes::load::Percentiles; };
    fn f450(it: &mindpace_nodes::load::Percentiles) { match it { mindpace_nodes::load::Percentiles { p50: f_p50, p99: f_p99, max: f_max } => { let _: &f64 = f_p50; let _: &f64 = f_p99; let _: &f64 = f_max; } } }
    fn f451() where mindpace_nodes::load::Percentiles: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_nodes::load::Signal; };
    fn f452(it: &mindpace_nodes::load::Signal) { match it { mindpace_nodes::load::Signal { .. } => {  } } }
    fn f453() where mindpace_nodes::load::Signal: Send + Sync + Unpin {  }
    fn f454(a0: Option<& std::path::Path>, a1: Option<usize>, a2: Option<f64>, a3: & mindpace_decode::Pipeline) { let _: std::result::Result<mindpace_nodes::load::Signal, mindpace_nodes::Failure> = <mindpace_nodes::load::Signal>::new(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::load::measure; };
    fn f455(a0: mindpace_nodes::load::Load, a1: & mindpace_nodes::load::Signal, a2: std::process::Command, a3: & std::path::Path) { let _: std::result::Result<mindpace_nodes::load::Figures, mindpace_nodes::Failure> = mindpace_nodes::load::measure(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::load::serve; };
    fn f456() { let _: std::result::Result<(), mindpace_nodes::Failure> = mindpace_nodes::load::serve(); }
    const _: () = { use mindpace_nodes::log::LogError; };
    fn f457(it: &mindpace_nodes::log::LogError) { match it { mindpace_nodes::log::LogError::Io { path: f_path, cause: f_cause } => { let _: &std::path::PathBuf = f_path; let _: &std::io::Error = f_cause; } mindpace_nodes::log::LogError::Taken { 0: f_0 } => { let _: &std::path::PathBuf = f_0; } mindpace_nodes::log::LogError::NotARun { 0: f_0 } => { let _: &std::path::PathBuf = f_0; } mindpace_nodes::log::LogError::TooNew { path: f_path, version: f_version } => { let _: &std::path::PathBuf = f_path; let _: &u32 = f_version; } mindpace_nodes::log::LogError::Setting { 0: f_0 } => { let _: &mindpace_text::InvalidSetting = f_0; } } }
    fn f458() where mindpace_nodes::log::LogError: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_text::InvalidSetting> {  }
    const _: () = { use mindpace_nodes::log::LogReader; };
    fn f459(it: &mindpace_nodes::log::LogReader) { match it { mindpace_nodes::log::LogReader { .. } => {  } } }
    fn f460() where mindpace_nodes::log::LogReader: Send + Unpin {  }
    fn f461(a0: & std::path::Path) { let _: std::result::Result<mindpace_nodes::log::LogReader, mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogReader>::open(a0); }
    fn f462(a0: & mindpace_nodes::log::LogReader) { let _: & mindpace_wire::RunInfo = <mindpace_nodes::log::LogReader>::info(a0); }
    fn f463(a0: & mut mindpace_nodes::log::LogReader) { let _: std::result::Result<Option<mindpace_nodes::log::Record>, mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogReader>::next_record(a0); }
    fn f464<M>(a0: & mut mindpace_nodes::log::LogReader) where M: prost::Message + Default { let _: std::result::Result<Option<M>, mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogReader>::next_message::<M>(a0); }
    fn f465(a0: & mindpace_nodes::log::LogReader) { let _: & [String] = <mindpace_nodes::log::LogReader>::warnings(a0); }
    const _: () = { use mindpace_nodes::log::LogSettings; };
    fn f466(it: &mindpace_nodes::log::LogSettings) { match it { mindpace_nodes::log::LogSettings { eeg: f_eeg, eeg_min_rate_hz: f_eeg_min_rate_hz, split_mb: f_split_mb, keep_days: f_keep_days, .. } => { let _: &bool = f_eeg; let _: &Option<f64> = f_eeg_min_rate_hz; let _: &u32 = f_split_mb; let _: &Option<f64> = f_keep_days; } } }
    fn f467() where mindpace_nodes::log::LogSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f468(a0: & mindpace_nodes::log::LogSettings) { let _: std::result::Result<(), mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogSettings>::validate(a0); }
    const _: () = { use mindpace_nodes::log::LogWriter; };
    fn f469(it: &mindpace_nodes::log::LogWriter) { match it { mindpace_nodes::log::LogWriter { .. } => {  } } }
    fn f470() where mindpace_nodes::log::LogWriter: Send + Sync + Unpin {  }
    fn f471(a0: & std::path::Path, a1: & mindpace_wire::RunInfo, a2: & mindpace_nodes::log::LogSettings) { let _: std::result::Result<mindpace_nodes::log::LogWriter, mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogWriter>::create(a0, a1, a2); }
    fn f472<M>(a0: & mut mindpace_nodes::log::LogWriter, a1: & mindpace_wire::Topic<M>, a2: f64, a3: & M) where M: prost::Message { let _: std::result::Result<(), mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogWriter>::write::<M>(a0, a1, a2, a3); }
    fn f473(a0: & mindpace_nodes::log::LogWriter, a1: & str, a2: & [u8]) { let _: std::result::Result<(), mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogWriter>::attach(a0, a1, a2); }
    fn f474(a0: mindpace_nodes::log::LogWriter) { let _: std::result::Result<(), mindpace_nodes::log::LogError> = <mindpace_nodes::log::LogWriter>::close(a0); }
    const _: () = { use mindpace_nodes::log::MODEL_FILE; };
    fn f475() { let _: & str = mindpace_nodes::log::MODEL_FILE; }
    const _: () = { use mindpace_nodes::log::Record; };
    fn f476(it: &mindpace_nodes::log::Record) { match it { mindpace_nodes::log::Record { key: f_key, time_s: f_time_s, payload: f_payload } => { let _: &std::sync::Arc<str> = f_key; let _: &f64 = f_time_s; let _: &prost::bytes::Bytes = f_payload; } } }
    fn f477() where mindpace_nodes::log::Record: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f478<M>(a0: & mindpace_nodes::log::Record) where M: prost::Message + Default { let _: Option<M> = <mindpace_nodes::log::Record>::decode::<M>(a0); }
    const _: () = { use mindpace_nodes::log::RunRecording; };
    fn f479(it: &mindpace_nodes::log::RunRecording) { match it { mindpace_nodes::log::RunRecording { .. } => {  } } }
    fn f480() where mindpace_nodes::log::RunRecording: Send + Unpin + mindpace_eeg::Recording {  }
    fn f481(a0: & std::path::Path) { let _: std::result::Result<mindpace_nodes::log::RunRecording, mindpace_eeg::Error> = <mindpace_nodes::log::RunRecording>::open(a0); }
    fn f482(a0: & std::path::Path) { let _: std::result::Result<Option<mindpace_nodes::log::RunRecording>, mindpace_eeg::Error> = <mindpace_nodes::log::RunRecording>::open_if_any(a0); }
    fn f483(a0: & mindpace_nodes::log::RunRecording) { let _: f64 = <mindpace_nodes::log::RunRecording>::start_s(a0); }
    const _: () = { use mindpace_nodes::log::delete_run; };
    fn f484(a0: & std::path::Path) { let _: std::result::Result<(), mindpace_nodes::log::LogError> = mindpace_nodes::log::delete_run(a0); }
    const _: () = { use mindpace_nodes::log::find_runs; };
    fn f485(a0: & std::path::Path) { let _: std::result::Result<Vec<std::path::PathBuf>, mindpace_nodes::log::LogError> = mindpace_nodes::log::find_runs(a0); }
    const _: () = { use mindpace_nodes::log::folders_below; };
    fn f486(a0: & std::path::Path) { let _: std::result::Result<Vec<std::path::PathBuf>, mindpace_nodes::log::LogError> = mindpace_nodes::log::folders_below(a0); }
    const _: () = { use mindpace_nodes::log::is_being_written; };
    fn f487(a0: & std::path::Path) { let _: bool = mindpace_nodes::log::is_being_written(a0); }
    const _: () = { use mindpace_nodes::log::is_run; };
    fn f488(a0: & std::path::Path) { let _: bool = mindpace_nodes::log::is_run(a0); }
    const _: () = { use mindpace_nodes::log::new_run_folder; };
    fn f489(a0: & std::path::Path, a1: & str) { let _: std::result::Result<std::path::PathBuf, mindpace_nodes::log::LogError> = mindpace_nodes::log::new_run_folder(a0, a1); }
    const _: () = { use mindpace_nodes::log::open_recording; };
    fn f490(a0: & std::path::Path, a1: & mindpace_eeg::OpenOptions) { let _: std::result::Result<Box<dyn mindpace_eeg::Recording>, mindpace_eeg::Error> = mindpace_nodes::log::open_recording(a0, a1); }
    const _: () = { use mindpace_nodes::log::read_events; };
    fn f491(a0: & std::path::Path) { let _: std::result::Result<Vec<mindpace_wire::Event>, mindpace_nodes::log::LogError> = mindpace_nodes::log::read_events(a0); }
    const _: () = { use mindpace_nodes::log::read_operators; };
    fn f492(a0: & std::path::Path) { let _: std::result::Result<Vec<String>, mindpace_nodes::log::LogError> = mindpace_nodes::log::read_operators(a0); }
    const _: () = { use mindpace_nodes::recorder::Recorder; };
    fn f493(it: &mindpace_nodes::recorder::Recorder) { match it { mindpace_nodes::recorder::Recorder { .. } => {  } } }
    fn f494() where mindpace_nodes::recorder::Recorder: Send + Sync + Unpin + mindpace_nodes::role::Role + mindpace_nodes::role::Handle<mindpace_nodes::bus::Sample> + mindpace_nodes::role::Handle<mindpace_wire::SessionState> {  }
    const _: () = { use mindpace_nodes::recorder::RecorderSetup; };
    fn f495(it: &mindpace_nodes::recorder::RecorderSetup) { match it { mindpace_nodes::recorder::RecorderSetup { folder: f_folder, info: f_info, settings: f_settings } => { let _: &std::path::PathBuf = f_folder; let _: &mindpace_wire::RunInfo = f_info; let _: &mindpace_nodes::log::LogSettings = f_settings; } } }
    fn f496() where mindpace_nodes::recorder::RecorderSetup: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    const _: () = { use mindpace_nodes::role::Context; };
    fn f497<R>(it: &mindpace_nodes::role::Context<R>) where R: mindpace_nodes::role::Role { match it { mindpace_nodes::role::Context { .. } => {  } } }
    fn f498<R>(a0: & mindpace_nodes::role::Context<R>) where R: mindpace_nodes::role::Role { let _: & mindpace_nodes::Node = <mindpace_nodes::role::Context<R>>::node(a0); }
    fn f499<R>(a0: & mindpace_nodes::role::Context<R>) where R: mindpace_nodes::role::Role { let _: & mindpace_wire::Keys = <mindpace_nodes::role::Context<R>>::keys(a0); }
    fn f500<R>(a0: & mindpace_nodes::role::Context<R>) where R: mindpace_nodes::role::Role { let _: f64 = <mindpace_nodes::role::Context<R>>::now_s(a0); }
    fn f501<R, M>(a0: & mindpace_nodes::role::Context<R>, a1: & mindpace_wire::Topic<M>, a2: & M) where R: mindpace_nodes::role::Role, M: prost::Message { let _: () = <mindpace_nodes::role::Context<R>>::publish::<M>(a0, a1, a2); }
    fn f502<R, M>(a0: & mut mindpace_nodes::role::Context<R>, a1: & mindpace_wire::Topic<M>) where R: mindpace_nodes::role::Role, M: prost::Message + Default + 'static, R: mindpace_nodes::role::Handle<M> { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::role::Context<R>>::subscribe::<M>(a0, a1); }
    fn f503<R>(a0: & mut mindpace_nodes::role::Context<R>, a1: & str, a2: usize) where R: mindpace_nodes::role::Role, R: mindpace_nodes::role::Handle<mindpace_nodes::bus::Sample> { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::role::Context<R>>::subscribe_raw(a0, a1, a2); }
    fn f504<R>(a0: & mindpace_nodes::role::Context<R>, a1: usize) where R: mindpace_nodes::role::Role { let _: mindpace_nodes::role::Sender<R> = <mindpace_nodes::role::Context<R>>::sender(a0, a1); }
    fn f505<R>(a0: & mut mindpace_nodes::role::Context<R>, a1: f64) where R: mindpace_nodes::role::Role { let _: () = <mindpace_nodes::role::Context<R>>::wake_at(a0, a1); }
    fn f506<R>(a0: & mut mindpace_nodes::role::Context<R>) where R: mindpace_nodes::role::Role { let _: () = <mindpace_nodes::role::Context<R>>::beat_now(a0); }
    const _: () = { use mindpace_nodes::role::Handle; };
    struct T507<X>(std::marker::PhantomData<fn() -> X>);
    impl<M, X: 'static> mindpace_nodes::role::Handle<M> for T507<X> where Self: mindpace_nodes::role::Role { fn handle<>(self: & mut Self, _: M, _: & mut mindpace_nodes::role::Context<Self>) -> () { loop {} } }
    fn f508<M, X>(a0: & mut X, a1: M, a2: & mut mindpace_nodes::role::Context<X>) where X: mindpace_nodes::role::Handle<M> { let _: () = <X as mindpace_nodes::role::Handle<M>>::handle(a0, a1, a2); }
    const _: () = { use mindpace_nodes::role::Role; };
    struct T509<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_nodes::role::Role for T509<X> { const NAME: &'static str = ""; type Setup = (); fn start<>(_: & Self::Setup, _: & mut mindpace_nodes::role::Context<Self>) -> std::result::Result<Self, mindpace_nodes::Failure> { loop {} } }
    fn f510<X>(a0: & X::Setup, a1: & mut mindpace_nodes::role::Context<X>) where X: mindpace_nodes::role::Role { let _: std::result::Result<X, mindpace_nodes::Failure> = <X as mindpace_nodes::role::Role>::start(a0, a1); }
    fn f511<X>(a0: & mut X, a1: & mut mindpace_nodes::role::Context<X>) where X: mindpace_nodes::role::Role { let _: () = <X as mindpace_nodes::role::Role>::wake(a0, a1); }
    fn f512<X>(a0: & mut X, a1: & mut mindpace_wire::Heartbeat) where X: mindpace_nodes::role::Role { let _: () = <X as mindpace_nodes::role::Role>::report(a0, a1); }
    fn f513<X>(a0: & mut X, a1: & mut mindpace_nodes::role::Context<X>) where X: mindpace_nodes::role::Role { let _: () = <X as mindpace_nodes::role::Role>::stop(a0, a1); }
    const _: () = { use mindpace_nodes::role::RoleThread; };
    fn f514(it: &mindpace_nodes::role::RoleThread) { match it { mindpace_nodes::role::RoleThread { .. } => {  } } }
    fn f515() where mindpace_nodes::role::RoleThread: Send + Sync + Unpin {  }
    fn f516(a0: & str) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::role::RoleThread>::new(a0); }
    fn f517<R>(a0: & mindpace_nodes::Node, a1: R::Setup) where R: mindpace_nodes::role::Role { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = <mindpace_nodes::role::RoleThread>::with::<R>(a0, a1); }
    fn f518<R>(a0: & mut mindpace_nodes::role::RoleThread, a1: & mindpace_nodes::Node, a2: & str, a3: R::Setup) where R: mindpace_nodes::role::Role { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::role::RoleThread>::start::<R>(a0, a1, a2, a3); }
    const _: () = { use mindpace_nodes::role::Sender; };
    fn f519<R>(it: &mindpace_nodes::role::Sender<R>) where R: mindpace_nodes::role::Role { match it { mindpace_nodes::role::Sender { .. } => {  } } }
    fn f520<R, M>(a0: & mindpace_nodes::role::Sender<R>, a1: M) where R: mindpace_nodes::role::Role, M: Send + 'static, R: mindpace_nodes::role::Handle<M> { let _: bool = <mindpace_nodes::role::Sender<R>>::send::<M>(a0, a1); }
    const _: () = { use mindpace_nodes::scheduler::SchedulerRole; };
    fn f521(it: &mindpace_nodes::scheduler::SchedulerRole) { match it { mindpace_nodes::scheduler::SchedulerRole { .. } => {  } } }
    fn f522() where mindpace_nodes::scheduler::SchedulerRole: Send + Unpin + mindpace_nodes::role::Role + mindpace_nodes::role::Handle<mindpace_wire::StationState> + mindpace_nodes::role::Handle<mindpace_wire::SchedulerRequest> + mindpace_nodes::role::Handle<mindpace_wire::Verdict> + mindpace_nodes::role::Handle<mindpace_wire::RoverState> {  }
    const _: () = { use mindpace_nodes::scheduler::Setup; };
    fn f523(it: &mindpace_nodes::scheduler::Setup) { match it { mindpace_nodes::scheduler::Setup { scheduler: f_scheduler, store: f_store } => { let _: &mindpace_pacing::Setup = f_scheduler; let _: &Option<std::path::PathBuf> = f_store; } } }
    fn f524() where mindpace_nodes::scheduler::Setup: Send + Sync + Unpin + Clone {  }
    const _: () = { use mindpace_nodes::scheduler::remote::connect; };
    fn f525(a0: tokio::runtime::Handle, a1: std::time::Duration) { let _: mindpace_pacing::Connect = mindpace_nodes::scheduler::remote::connect(a0, a1); }
    const _: () = { use mindpace_nodes::security::Access; };
    fn f526(it: &mindpace_nodes::security::Access) { match it { mindpace_nodes::security::Access::Viewer => {  } mindpace_nodes::security::Access::Operator => {  } mindpace_nodes::security::Access::Experimenter => {  } } }
    fn f527() where mindpace_nodes::security::Access: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::cmp::PartialOrd + std::cmp::Ord + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display + std::str::FromStr {  }
    fn f528() { let _: [mindpace_nodes::security::Access; 3] = <mindpace_nodes::security::Access>::ALL; }
    const _: () = { use mindpace_nodes::security::Authority; };
    fn f529(it: &mindpace_nodes::security::Authority) { match it { mindpace_nodes::security::Authority { .. } => {  } } }
    fn f530() where mindpace_nodes::security::Authority: Send + Sync + Unpin {  }
    fn f531(a0: & std::path::Path) { let _: std::result::Result<mindpace_nodes::security::Authority, mindpace_nodes::Failure> = <mindpace_nodes::security::Authority>::open(a0); }
    fn f532(a0: & mindpace_nodes::security::Authority) { let _: & mindpace_nodes::security::Roster = <mindpace_nodes::security::Authority>::roster(a0); }
    fn f533(a0: & mindpace_nodes::security::Authority, a1: & str, a2: mindpace_nodes::security::Holder) { let _: std::path::PathBuf = <mindpace_nodes::security::Authority>::path_of(a0, a1, a2); }
    fn f534(a0: & mut mindpace_nodes::security::Authority, a1: & str, a2: mindpace_nodes::security::Holder) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::security::Authority>::add(a0, a1, a2); }
    fn f535(a0: & mut mindpace_nodes::security::Authority, a1: & str) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::security::Authority>::renew(a0, a1); }
    fn f536(a0: & mut mindpace_nodes::security::Authority, a1: & str) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::security::Authority>::revoke(a0, a1); }
    const _: () = { use mindpace_nodes::security::Credentials; };
    fn f537(it: &mindpace_nodes::security::Credentials) { match it { mindpace_nodes::security::Credentials { .. } => {  } } }
    fn f538() where mindpace_nodes::security::Credentials: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f539(a0: & std::path::Path) { let _: std::result::Result<mindpace_nodes::security::Credentials, mindpace_nodes::Failure> = <mindpace_nodes::security::Credentials>::open(a0); }
    fn f540(a0: & mindpace_nodes::security::Credentials) { let _: std::result::Result<mindpace_nodes::security::Roster, mindpace_nodes::Failure> = <mindpace_nodes::security::Credentials>::roster(a0); }
    const _: () = { use mindpace_nodes::security::Holder; };
    fn f541(it: &mindpace_nodes::security::Holder) { match it { mindpace_nodes::security::Holder::Host => {  } mindpace_nodes::security::Holder::Rover => {  } mindpace_nodes::security::Holder::Token { 0: f_0 } => { let _: &mindpace_nodes::security::Access = f_0; } } }
    fn f542() where mindpace_nodes::security::Holder: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Display {  }
    const _: () = { use mindpace_nodes::security::Roster; };
    fn f543(it: &mindpace_nodes::security::Roster) { match it { mindpace_nodes::security::Roster { .. } => {  } } }
    fn f544() where mindpace_nodes::security::Roster: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    fn f545(a0: & mindpace_nodes::security::Roster) { let _: Option<(& str, mindpace_nodes::security::Holder, )> = <mindpace_nodes::security::Roster>::holders(a0).next(); }
    fn f546(a0: & mindpace_nodes::security::Roster, a1: & mindpace_nodes::security::Roster) { let _: bool = <mindpace_nodes::security::Roster>::has_certificates_of(a0, a1); }
    const _: () = { use mindpace_nodes::session::Protocol; };
    fn f547(it: &mindpace_nodes::session::Protocol) { match it { mindpace_nodes::session::Protocol { .. } => {  } } }
    fn f548() where mindpace_nodes::session::Protocol: Send + Sync + Unpin {  }
    fn f549(a0: & mindpace_nodes::session::Protocol, a1: & mindpace_nodes::Node, a2: & mindpace_nodes::launch::Desk, a3: & mut mindpace_study::Progress, a4: std::sync::Arc<std::sync::atomic::AtomicBool>) { let _: std::result::Result<Option<usize>, mindpace_nodes::Failure> = <mindpace_nodes::session::Protocol>::sit(a0, a1, a2, a3, a4); }
    fn f550(a0: mindpace_study::Study, a1: mindpace_nodes::launch::Plan) { let _: std::result::Result<mindpace_nodes::session::Protocol, mindpace_nodes::Failure> = <mindpace_nodes::session::Protocol>::new(a0, a1); }
    fn f551(a0: & mindpace_nodes::session::Protocol) { let _: & mindpace_study::Study = <mindpace_nodes::session::Protocol>::study(a0); }
    fn f552(a0: & mindpace_nodes::session::Protocol) { let _: & mindpace_nodes::launch::Plan = <mindpace_nodes::session::Protocol>::plan(a0); }
    const _: () = { use mindpace_nodes::session::Simulation; };
    fn f553<'a>(it: &mindpace_nodes::session::Simulation<'a>) { match it { mindpace_nodes::session::Simulation { .. } => {  } } }
    fn f554<'a>(a0: &'a mindpace_nodes::session::Protocol, a1: mindpace_pacing::Connect) { let _: std::result::Result<mindpace_nodes::session::Simulation<'a>, mindpace_nodes::Failure> = <mindpace_nodes::session::Simulation<'a>>::new(a0, a1); }
    fn f555<'a>(a0: & mindpace_nodes::session::Simulation<'a>, a1: & mindpace_sim::operator::OperatorSettings, a2: usize, a3: & std::sync::Mutex<mindpace_study::Progress>, a4: impl std::ops::Fn()) { let _: std::result::Result<(), mindpace_nodes::Failure> = <mindpace_nodes::session::Simulation<'a>>::participate(a0, a1, a2, a3, a4); }
    const _: () = { use mindpace_nodes::session::offer_calibration; };
    fn f556(a0: & mindpace_nodes::Node, a1: & mindpace_nodes::launch::Plan, a2: & std::path::Path) { let _: std::result::Result<mindpace_nodes::role::RoleThread, mindpace_nodes::Failure> = mindpace_nodes::session::offer_calibration(a0, a1, a2); }
}
#[rustfmt::skip]
mod pacing {
    const _: () = { use mindpace_pacing::Connect; };
    fn f557(it: mindpace_pacing::Connect) { let _: std::sync::Arc<dyn std::ops::Fn(& str) -> Box<dyn mindpace_pacing::Policy> + Send + Sync> = it; }
    const _: () = { use mindpace_pacing::DamagedSnapshot; };
    fn f558(it: &mindpace_pacing::DamagedSnapshot) { match it { mindpace_pacing::DamagedSnapshot => {  } } }
    fn f559() where mindpace_pacing::DamagedSnapshot: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display {  }
    const _: () = { use mindpace_pacing::Message; };
    fn f560(it: &mindpace_pacing::Message) { match it { mindpace_pacing::Message { onset: f_onset, task: f_task, repeat: f_repeat, verdict: f_verdict, score: f_score, interval: f_interval, fallback: f_fallback } => { let _: &f64 = f_onset; let _: &u64 = f_task; let _: &bool = f_repeat; let _: &Option<&'static str> = f_verdict; let _: &Option<f64> = f_score; let _: &f64 = f_interval; let _: &bool = f_fallback; } } }
    fn f561() where mindpace_pacing::Message: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_pacing::Output; };
    fn f562(it: &mindpace_pacing::Output) { match it { mindpace_pacing::Output::Event { 0: f_0 } => { let _: &mindpace_wire::Event = f_0; } mindpace_pacing::Output::Onset { 0: f_0 } => { let _: &mindpace_wire::Showing = f_0; } mindpace_pacing::Output::Reply { 0: f_0 } => { let _: &mindpace_wire::SchedulerReply = f_0; } } }
    fn f563() where mindpace_pacing::Output: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_pacing::POLICY_MENU; };
    fn f564() { let _: [& str; 6] = mindpace_pacing::POLICY_MENU; }
    const _: () = { use mindpace_pacing::PacingSettings; };
    fn f565(it: &mindpace_pacing::PacingSettings) { match it { mindpace_pacing::PacingSettings { policy: f_policy, min_interval_s: f_min_interval_s, max_interval_s: f_max_interval_s, start_interval_s: f_start_interval_s, fallback_interval_s: f_fallback_interval_s, fallback_after: f_fallback_after, slower_step_s: f_slower_step_s, lead_in_s: f_lead_in_s, showing_s: f_showing_s, repeat_after_s: f_repeat_after_s, late_after_s: f_late_after_s, verdict_deadline_s: f_verdict_deadline_s, fixed: f_fixed, staircase: f_staircase, weighted: f_weighted, console: f_console, engagement: f_engagement, grpc: f_grpc, .. } => { let _: &mindpace_pacing::PolicyName = f_policy; let _: &f64 = f_min_interval_s; let _: &f64 = f_max_interval_s; let _: &f64 = f_start_interval_s; let _: &f64 = f_fallback_interval_s; let _: &u32 = f_fallback_after; let _: &f64 = f_slower_step_s; let _: &f64 = f_lead_in_s; let _: &f64 = f_showing_s; let _: &f64 = f_repeat_after_s; let _: &f64 = f_late_after_s; let _: &f64 = f_verdict_deadline_s; } } }
    fn f566() where mindpace_pacing::PacingSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f567(a0: & mindpace_pacing::PacingSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_pacing::PacingSettings>::validate(a0); }
    fn f568(a0: & mindpace_pacing::PacingSettings, a1: & mindpace_pacing::PolicyName) { let _: Option<String> = <mindpace_pacing::PacingSettings>::caution(a0, a1); }
    const _: () = { use mindpace_pacing::Policy; };
    struct T569<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_pacing::Policy for T569<X> { fn observe<>(self: & mut Self, _: & mindpace_wire::Event, _: & mindpace_wire::Pace) -> std::result::Result<mindpace_wire::Proposal, String> { loop {} } }
    fn f570<X>(a0: & mut X, a1: & mindpace_wire::Event, a2: & mindpace_wire::Pace) where X: mindpace_pacing::Policy { let _: std::result::Result<mindpace_wire::Proposal, String> = <X as mindpace_pacing::Policy>::observe(a0, a1, a2); }
    fn f571<X>(a0: & X) where X: mindpace_pacing::Policy { let _: String = <X as mindpace_pacing::Policy>::save(a0); }
    fn f572<X>(a0: & mut X, a1: & str) where X: mindpace_pacing::Policy { let _: () = <X as mindpace_pacing::Policy>::restore(a0, a1); }
    const _: () = { use mindpace_pacing::PolicyName; };
    fn f573(it: &mindpace_pacing::PolicyName) { match it { mindpace_pacing::PolicyName { .. } => {  } } }
    fn f574() where mindpace_pacing::PolicyName: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + Default + std::str::FromStr + std::convert::TryFrom<String> + std::fmt::Display {  }
    const _: () = { use mindpace_pacing::Scheduler; };
    fn f575(it: &mindpace_pacing::Scheduler) { match it { mindpace_pacing::Scheduler { .. } => {  } } }
    fn f576() where mindpace_pacing::Scheduler: Send + Unpin {  }
    fn f577(a0: & mut mindpace_pacing::Scheduler, a1: f64, a2: mindpace_wire::RoverState) { let _: () = <mindpace_pacing::Scheduler>::handle_rover(a0, a1, a2); }
    fn f578(a0: & mut mindpace_pacing::Scheduler, a1: f64, a2: & str) { let _: () = <mindpace_pacing::Scheduler>::handle_silence(a0, a1, a2); }
    fn f579(a0: & mut mindpace_pacing::Scheduler, a1: f64, a2: mindpace_wire::SchedulerRequest) { let _: () = <mindpace_pacing::Scheduler>::handle_request(a0, a1, a2); }
    fn f580(a0: & mut mindpace_pacing::Scheduler, a1: & str, a2: & str) { let _: () = <mindpace_pacing::Scheduler>::refuse_unstored(a0, a1, a2); }
    fn f581(a0: & mut mindpace_pacing::Scheduler, a1: f64, a2: mindpace_wire::Verdict) { let _: () = <mindpace_pacing::Scheduler>::handle_verdict(a0, a1, a2); }
    fn f582(a0: & mut mindpace_pacing::Scheduler, a1: & str) { let _: () = <mindpace_pacing::Scheduler>::set_traceparent(a0, a1); }
    fn f583(a0: & mindpace_pacing::Scheduler) { let _: Vec<u8> = <mindpace_pacing::Scheduler>::snapshot(a0); }
    fn f584(a0: mindpace_pacing::Setup, a1: & [u8], a2: f64) { let _: std::result::Result<mindpace_pacing::Scheduler, mindpace_pacing::DamagedSnapshot> = <mindpace_pacing::Scheduler>::restore(a0, a1, a2); }
    fn f585(a0: mindpace_pacing::Setup, a1: f64) { let _: mindpace_pacing::Scheduler = <mindpace_pacing::Scheduler>::new(a0, a1); }
    fn f586(a0: & mut mindpace_pacing::Scheduler, a1: f64) { let _: () = <mindpace_pacing::Scheduler>::handle_timeout(a0, a1); }
    fn f587(a0: & mindpace_pacing::Scheduler) { let _: Option<f64> = <mindpace_pacing::Scheduler>::poll_timeout(a0); }
    fn f588(a0: & mut mindpace_pacing::Scheduler) { let _: Option<mindpace_pacing::Output> = <mindpace_pacing::Scheduler>::poll_output(a0); }
    fn f589(a0: & mindpace_pacing::Scheduler) { let _: u64 = <mindpace_pacing::Scheduler>::revision(a0); }
    fn f590(a0: & mindpace_pacing::Scheduler) { let _: bool = <mindpace_pacing::Scheduler>::is_finished(a0); }
    fn f591(a0: & mindpace_pacing::Scheduler, a1: f64) { let _: mindpace_wire::StationState = <mindpace_pacing::Scheduler>::station_state(a0, a1); }
    const _: () = { use mindpace_pacing::Setup; };
    fn f592(it: &mindpace_pacing::Setup) { match it { mindpace_pacing::Setup { pacing: f_pacing, tasks: f_tasks, site: f_site, station: f_station, operator: f_operator, seed: f_seed, connect: f_connect } => { let _: &mindpace_pacing::PacingSettings = f_pacing; let _: &mindpace_pacing::TaskSettings = f_tasks; let _: &mindpace_wire::Site = f_site; let _: &String = f_station; let _: &mindpace_wire::Operator = f_operator; let _: &u64 = f_seed; let _: &Option<mindpace_pacing::Connect> = f_connect; } } }
    fn f593() where mindpace_pacing::Setup: Send + Sync + Unpin + Clone {  }
    const _: () = { use mindpace_pacing::Summary; };
    fn f594(it: &mindpace_pacing::Summary) { match it { mindpace_pacing::Summary { tasks_done: f_tasks_done, tasks_failed: f_tasks_failed, seconds_per_task: f_seconds_per_task, late_share: f_late_share, messages: f_messages } => { let _: &u32 = f_tasks_done; let _: &u32 = f_tasks_failed; let _: &Option<f64> = f_seconds_per_task; let _: &Option<f64> = f_late_share; let _: &Vec<mindpace_pacing::Message> = f_messages; } } }
    fn f595() where mindpace_pacing::Summary: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize {  }
    const _: () = { use mindpace_pacing::Sweep; };
    fn f596(it: &mindpace_pacing::Sweep) { match it { mindpace_pacing::Sweep { mindpace_sweep: f_mindpace_sweep, scores: f_scores, scenario_toml: f_scenario_toml, runs: f_runs } => { let _: &u32 = f_mindpace_sweep; let _: &String = f_scores; let _: &String = f_scenario_toml; let _: &Vec<mindpace_pacing::SweepRun> = f_runs; } } }
    fn f597() where mindpace_pacing::Sweep: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    fn f598() { let _: u32 = <mindpace_pacing::Sweep>::VERSION; }
    const _: () = { use mindpace_pacing::SweepRun; };
    fn f599(it: &mindpace_pacing::SweepRun) { match it { mindpace_pacing::SweepRun { policy: f_policy, variant: f_variant, operator: f_operator, seed: f_seed, tasks_done: f_tasks_done, seconds_per_task: f_seconds_per_task, late_share: f_late_share, auc: f_auc, queue_wait_s: f_queue_wait_s, rover_idle_share: f_rover_idle_share, fallback_share: f_fallback_share, duration_s: f_duration_s } => { let _: &String = f_policy; let _: &String = f_variant; let _: &String = f_operator; let _: &u64 = f_seed; let _: &u32 = f_tasks_done; let _: &Option<f64> = f_seconds_per_task; let _: &Option<f64> = f_late_share; let _: &Option<f64> = f_auc; let _: &Option<f64> = f_queue_wait_s; let _: &Option<f64> = f_rover_idle_share; let _: &Option<f64> = f_fallback_share; let _: &f64 = f_duration_s; } } }
    fn f600() where mindpace_pacing::SweepRun: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {  }
    const _: () = { use mindpace_pacing::TaskSettings; };
    fn f601(it: &mindpace_pacing::TaskSettings) { match it { mindpace_pacing::TaskSettings { limit: f_limit, random: f_random, low_energy: f_low_energy, max_open: f_max_open, overdue_factor: f_overdue_factor, overdue_slack_s: f_overdue_slack_s, urgent_head_start_s: f_urgent_head_start_s, give_up_after_s: f_give_up_after_s, .. } => { let _: &Option<u32> = f_limit; let _: &bool = f_random; let _: &f64 = f_low_energy; let _: &u32 = f_max_open; let _: &f64 = f_overdue_factor; let _: &f64 = f_overdue_slack_s; let _: &f64 = f_urgent_head_start_s; let _: &f64 = f_give_up_after_s; } } }
    fn f602() where mindpace_pacing::TaskSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f603(a0: & mindpace_pacing::TaskSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_pacing::TaskSettings>::validate(a0); }
    const _: () = { use mindpace_pacing::UnknownPolicy; };
    fn f604(it: &mindpace_pacing::UnknownPolicy) { match it { mindpace_pacing::UnknownPolicy { .. } => {  } } }
    fn f605() where mindpace_pacing::UnknownPolicy: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display {  }
    const _: () = { use mindpace_pacing::destination; };
    fn f606(a0: & mindpace_wire::Site, a1: mindpace_wire::TaskKind, a2: u32) { let _: Option<& mindpace_wire::Circle> = mindpace_pacing::destination(a0, a1, a2); }
    const _: () = { use mindpace_pacing::replay; };
    fn f607<'a>(a0: impl std::iter::IntoIterator<Item = &'a mindpace_wire::Event>, a1: & mindpace_pacing::PacingSettings, a2: Option<& mindpace_pacing::PolicyName>, a3: Option<mindpace_pacing::Connect>) { let _: Vec<mindpace_wire::Event> = mindpace_pacing::replay(a0, a1, a2, a3); }
    const _: () = { use mindpace_pacing::summarise; };
    fn f608<'a>(a0: impl std::iter::IntoIterator<Item = &'a mindpace_wire::Event>, a1: f64) { let _: mindpace_pacing::Summary = mindpace_pacing::summarise(a0, a1); }
}
#[rustfmt::skip]
mod signal {
    const _: () = { use mindpace_signal::Chain; };
    fn f609(it: &mindpace_signal::Chain) { match it { mindpace_signal::Chain { .. } => {  } } }
    fn f610() where mindpace_signal::Chain: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f611(a0: & [mindpace_signal::Stage], a1: & [impl std::convert::AsRef<str>], a2: f64) { let _: std::result::Result<mindpace_signal::Chain, mindpace_signal::Error> = <mindpace_signal::Chain>::new(a0, a1, a2); }
    fn f612(a0: & mindpace_signal::Chain) { let _: f64 = <mindpace_signal::Chain>::output_rate_hz(a0); }
    fn f613(a0: & mindpace_signal::Chain) { let _: f64 = <mindpace_signal::Chain>::delay_s(a0); }
    fn f614(a0: & mut mindpace_signal::Chain) { let _: () = <mindpace_signal::Chain>::reset(a0); }
    fn f615(a0: & mut mindpace_signal::Chain, a1: & [f32]) { let _: & [f32] = <mindpace_signal::Chain>::process(a0, a1); }
    const _: () = { use mindpace_signal::ChannelQuality; };
    fn f616(it: &mindpace_signal::ChannelQuality) { match it { mindpace_signal::ChannelQuality { condition: f_condition, rms_uv: f_rms_uv } => { let _: &mindpace_signal::Condition = f_condition; let _: &f32 = f_rms_uv; } } }
    fn f617() where mindpace_signal::ChannelQuality: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_signal::ClockFit; };
    fn f618(it: &mindpace_signal::ClockFit) { match it { mindpace_signal::ClockFit { .. } => {  } } }
    fn f619() where mindpace_signal::ClockFit: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f620(a0: mindpace_signal::Jitter) { let _: mindpace_signal::ClockFit = <mindpace_signal::ClockFit>::new(a0); }
    fn f621(a0: & mut mindpace_signal::ClockFit, a1: f64, a2: f64) { let _: Option<f64> = <mindpace_signal::ClockFit>::observe(a0, a1, a2); }
    fn f622(a0: & mindpace_signal::ClockFit, a1: f64) { let _: f64 = <mindpace_signal::ClockFit>::reference_s(a0, a1); }
    fn f623(a0: & mindpace_signal::ClockFit) { let _: f64 = <mindpace_signal::ClockFit>::drift_ppm(a0); }
    fn f624(a0: & mindpace_signal::ClockFit) { let _: f64 = <mindpace_signal::ClockFit>::uncertainty_s(a0); }
    const _: () = { use mindpace_signal::Condition; };
    fn f625(it: &mindpace_signal::Condition) { match it { mindpace_signal::Condition::Good => {  } mindpace_signal::Condition::Mains => {  } mindpace_signal::Condition::Noisy => {  } mindpace_signal::Condition::Railed => {  } mindpace_signal::Condition::Flat => {  } mindpace_signal::Condition::NotANumber => {  } } }
    fn f626() where mindpace_signal::Condition: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::cmp::PartialOrd + std::cmp::Ord + std::fmt::Display {  }
    fn f627(a0: mindpace_signal::Condition) { let _: bool = <mindpace_signal::Condition>::is_usable(a0); }
    const _: () = { use mindpace_signal::DisplayDelay; };
    fn f628(it: &mindpace_signal::DisplayDelay) { match it { mindpace_signal::DisplayDelay { delay_s: f_delay_s, spread_s: f_spread_s } => { let _: &f64 = f_delay_s; let _: &f64 = f_spread_s; } } }
    fn f629() where mindpace_signal::DisplayDelay: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_signal::Error; };
    fn f630(it: &mindpace_signal::Error) { match it { mindpace_signal::Error::Setting { 0: f_0 } => { let _: &mindpace_text::InvalidSetting = f_0; } mindpace_signal::Error::NoBand => {  } mindpace_signal::Error::AboveNyquist { edge_hz: f_edge_hz, rate_hz: f_rate_hz } => { let _: &f64 = f_edge_hz; let _: &f64 = f_rate_hz; } mindpace_signal::Error::NoSuchChannel { name: f_name, available: f_available } => { let _: &String = f_name; let _: &Vec<String> = f_available; } } }
    fn f631() where mindpace_signal::Error: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display + From<mindpace_text::InvalidSetting> {  }
    const _: () = { use mindpace_signal::Jitter; };
    fn f632(it: &mindpace_signal::Jitter) { match it { mindpace_signal::Jitter::Delay => {  } mindpace_signal::Jitter::Scatter => {  } } }
    fn f633() where mindpace_signal::Jitter: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    const _: () = { use mindpace_signal::Missing; };
    fn f634(it: &mindpace_signal::Missing) { match it { mindpace_signal::Missing::NotYet => {  } mindpace_signal::Missing::Gone => {  } } }
    fn f635() where mindpace_signal::Missing: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    const _: () = { use mindpace_signal::Photodiode; };
    fn f636(it: &mindpace_signal::Photodiode) { match it { mindpace_signal::Photodiode { .. } => {  } } }
    fn f637() where mindpace_signal::Photodiode: Send + Sync + Unpin + Clone + std::fmt::Debug + Default {  }
    fn f638(a0: & mut mindpace_signal::Photodiode, a1: f64) { let _: () = <mindpace_signal::Photodiode>::expect(a0, a1); }
    fn f639(a0: & mut mindpace_signal::Photodiode, a1: f64, a2: f32) { let _: () = <mindpace_signal::Photodiode>::push(a0, a1, a2); }
    fn f640(a0: & mindpace_signal::Photodiode) { let _: Option<mindpace_signal::DisplayDelay> = <mindpace_signal::Photodiode>::delay(a0); }
    const _: () = { use mindpace_signal::QualityMonitor; };
    fn f641(it: &mindpace_signal::QualityMonitor) { match it { mindpace_signal::QualityMonitor { .. } => {  } } }
    fn f642() where mindpace_signal::QualityMonitor: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f643(a0: & [impl std::convert::AsRef<str>], a1: f64, a2: f64) { let _: mindpace_signal::QualityMonitor = <mindpace_signal::QualityMonitor>::new(a0, a1, a2); }
    fn f644(a0: & mut mindpace_signal::QualityMonitor) { let _: () = <mindpace_signal::QualityMonitor>::reset(a0); }
    fn f645(a0: & mindpace_signal::QualityMonitor) { let _: u64 = <mindpace_signal::QualityMonitor>::blinks(a0); }
    fn f646(a0: & mut mindpace_signal::QualityMonitor, a1: & [f32]) { let _: () = <mindpace_signal::QualityMonitor>::push(a0, a1); }
    fn f647(a0: & mindpace_signal::QualityMonitor) { let _: Vec<mindpace_signal::ChannelQuality> = <mindpace_signal::QualityMonitor>::recent(a0); }
    fn f648(a0: & mindpace_signal::QualityMonitor, a1: std::ops::Range<u64>) { let _: Vec<mindpace_signal::ChannelQuality> = <mindpace_signal::QualityMonitor>::assess(a0, a1); }
    const _: () = { use mindpace_signal::Ring; };
    fn f649(it: &mindpace_signal::Ring) { match it { mindpace_signal::Ring { .. } => {  } } }
    fn f650() where mindpace_signal::Ring: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f651(a0: usize, a1: usize) { let _: mindpace_signal::Ring = <mindpace_signal::Ring>::new(a0, a1); }
    fn f652(a0: & mindpace_signal::Ring) { let _: u64 = <mindpace_signal::Ring>::end(a0); }
    fn f653(a0: & mut mindpace_signal::Ring) { let _: () = <mindpace_signal::Ring>::clear(a0); }
    fn f654(a0: & mut mindpace_signal::Ring, a1: & [f32]) { let _: () = <mindpace_signal::Ring>::push(a0, a1); }
    fn f655(a0: & mindpace_signal::Ring, a1: f64, a2: f64, a3: usize, a4: & mut Vec<f32>) { let _: std::result::Result<(), mindpace_signal::Missing> = <mindpace_signal::Ring>::cut(a0, a1, a2, a3, a4); }
    const _: () = { use mindpace_signal::Stage; };
    fn f656(it: &mindpace_signal::Stage) { match it { mindpace_signal::Stage::Decimate { min_rate_hz: f_min_rate_hz } => { let _: &f64 = f_min_rate_hz; } mindpace_signal::Stage::Resample { rate_hz: f_rate_hz } => { let _: &f64 = f_rate_hz; } mindpace_signal::Stage::RemoveDc { cutoff_hz: f_cutoff_hz } => { let _: &f64 = f_cutoff_hz; } mindpace_signal::Stage::Reference { channels: f_channels } => { let _: &Vec<String> = f_channels; } mindpace_signal::Stage::Butterworth { order: f_order, high_pass_hz: f_high_pass_hz, low_pass_hz: f_low_pass_hz } => { let _: &u32 = f_order; let _: &Option<f64> = f_high_pass_hz; let _: &Option<f64> = f_low_pass_hz; } mindpace_signal::Stage::Chebyshev1 { order: f_order, ripple_db: f_ripple_db, high_pass_hz: f_high_pass_hz, low_pass_hz: f_low_pass_hz } => { let _: &u32 = f_order; let _: &f64 = f_ripple_db; let _: &Option<f64> = f_high_pass_hz; let _: &Option<f64> = f_low_pass_hz; } mindpace_signal::Stage::Chebyshev2 { order: f_order, attenuation_db: f_attenuation_db, high_pass_hz: f_high_pass_hz, low_pass_hz: f_low_pass_hz } => { let _: &u32 = f_order; let _: &f64 = f_attenuation_db; let _: &Option<f64> = f_high_pass_hz; let _: &Option<f64> = f_low_pass_hz; } mindpace_signal::Stage::Fir { length_s: f_length_s, high_pass_hz: f_high_pass_hz, low_pass_hz: f_low_pass_hz } => { let _: &f64 = f_length_s; let _: &Option<f64> = f_high_pass_hz; let _: &Option<f64> = f_low_pass_hz; } _ => {  } } }
    fn f657() where mindpace_signal::Stage: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    fn f658(a0: & mindpace_signal::Stage) { let _: std::result::Result<(), mindpace_signal::Error> = <mindpace_signal::Stage>::validate(a0); }
}
#[rustfmt::skip]
mod sim {
    const _: () = { use mindpace_sim::driver::Record; };
    fn f659(it: &mindpace_sim::driver::Record) { match it { mindpace_sim::driver::Record { events: f_events, auc: f_auc, rovers: f_rovers } => { let _: &Vec<mindpace_wire::Event> = f_events; let _: &Option<f64> = f_auc; let _: &usize = f_rovers; } } }
    fn f660() where mindpace_sim::driver::Record: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    fn f661(a0: & mindpace_sim::driver::Record, a1: & mindpace_sim::driver::Shift) { let _: mindpace_pacing::SweepRun = <mindpace_sim::driver::Record>::figures(a0, a1); }
    const _: () = { use mindpace_sim::driver::Scores; };
    fn f662(it: &mindpace_sim::driver::Scores) { match it { mindpace_sim::driver::Scores::Modelled => {  } mindpace_sim::driver::Scores::Perfect => {  } mindpace_sim::driver::Scores::Shuffled { 0: f_0 } => { let _: &mindpace_sim::driver::Record = f_0; } mindpace_sim::driver::Scores::Absent => {  } mindpace_sim::driver::Scores::Signals { source: f_source, model: f_model } => { let _: &Box<dyn mindpace_sim::eeg::Source> = f_source; let _: &Option<std::sync::Arc<mindpace_decode::Model>> = f_model; } } }
    fn f663() where mindpace_sim::driver::Scores: Send + Unpin {  }
    const _: () = { use mindpace_sim::driver::Shift; };
    fn f664(it: &mindpace_sim::driver::Shift) { match it { mindpace_sim::driver::Shift { pacing: f_pacing, tasks: f_tasks, operator: f_operator, seed: f_seed, start_s: f_start_s, until_s: f_until_s, connect: f_connect } => { let _: &mindpace_pacing::PacingSettings = f_pacing; let _: &mindpace_pacing::TaskSettings = f_tasks; let _: &mindpace_sim::operator::OperatorSettings = f_operator; let _: &u64 = f_seed; let _: &f64 = f_start_s; let _: &Option<f64> = f_until_s; let _: &Option<mindpace_pacing::Connect> = f_connect; } } }
    fn f665() where mindpace_sim::driver::Shift: Send + Sync + Unpin + Clone {  }
    const _: () = { use mindpace_sim::driver::Stage; };
    fn f666(it: &mindpace_sim::driver::Stage) { match it { mindpace_sim::driver::Stage { .. } => {  } } }
    fn f667() where mindpace_sim::driver::Stage: Send + Sync + Unpin {  }
    fn f668(a0: mindpace_wire::Site, a1: Vec<mindpace_fleet::RoverSpec>, a2: mindpace_sim::world::WorldSettings) { let _: mindpace_sim::driver::Stage = <mindpace_sim::driver::Stage>::new(a0, a1, a2); }
    const _: () = { use mindpace_sim::driver::Tap; };
    struct T669<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_sim::driver::Tap for T669<X> { fn hear<M>(self: & mut Self, _: f64, _: impl std::ops::FnOnce(& mindpace_wire::Keys) -> mindpace_wire::Topic<M>, _: & M) -> () where M: prost::Message { loop {} } }
    fn f670<M, X>(a0: & mut X, a1: f64, a2: impl std::ops::FnOnce(& mindpace_wire::Keys) -> mindpace_wire::Topic<M>, a3: & M) where M: prost::Message, X: mindpace_sim::driver::Tap { let _: () = <X as mindpace_sim::driver::Tap>::hear::<M>(a0, a1, a2, a3); }
    const _: () = { use mindpace_sim::driver::run; };
    fn f671(a0: & mindpace_sim::driver::Stage, a1: & mindpace_sim::driver::Shift, a2: mindpace_sim::driver::Scores, a3: & mut impl mindpace_sim::driver::Tap) { let _: std::result::Result<mindpace_sim::driver::Record, mindpace_sim::eeg::Error> = mindpace_sim::driver::run(a0, a1, a2, a3); }
    const _: () = { use mindpace_sim::driver::wire_verdict; };
    fn f672(a0: mindpace_decode::Verdict, a1: & mindpace_decode::Model) { let _: mindpace_wire::Verdict = mindpace_sim::driver::wire_verdict(a0, a1); }
    const _: () = { use mindpace_sim::eeg::Error; };
    fn f673(it: &mindpace_sim::eeg::Error) { match it { mindpace_sim::eeg::Error::Setting { 0: f_0 } => { let _: &mindpace_text::InvalidSetting = f_0; } mindpace_sim::eeg::Error::Empty { from_s: f_from_s } => { let _: &f64 = f_from_s; } mindpace_sim::eeg::Error::TooFewEpochs { from_s: f_from_s, targets: f_targets, nontargets: f_nontargets } => { let _: &f64 = f_from_s; let _: &usize = f_targets; let _: &usize = f_nontargets; } mindpace_sim::eeg::Error::NothingToTrainOn => {  } mindpace_sim::eeg::Error::Training { 0: f_0 } => { let _: &mindpace_decode::Error = f_0; } mindpace_sim::eeg::Error::Recording { 0: f_0 } => { let _: &mindpace_eeg::Error = f_0; } } }
    fn f674() where mindpace_sim::eeg::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_text::InvalidSetting> + From<mindpace_decode::Error> + From<mindpace_eeg::Error> {  }
    const _: () = { use mindpace_sim::eeg::Material; };
    fn f675(it: &mindpace_sim::eeg::Material) { match it { mindpace_sim::eeg::Material { .. } => {  } } }
    fn f676() where mindpace_sim::eeg::Material: Send + Sync + Unpin {  }
    fn f677(a0: & mut dyn mindpace_eeg::Recording, a1: & mindpace_decode::Labels) { let _: std::result::Result<mindpace_sim::eeg::Material, mindpace_sim::eeg::Error> = <mindpace_sim::eeg::Material>::from_labels(a0, a1); }
    const _: () = { use mindpace_sim::eeg::NOTICE_S; };
    fn f678() { let _: f64 = mindpace_sim::eeg::NOTICE_S; }
    const _: () = { use mindpace_sim::eeg::Replay; };
    fn f679(it: &mindpace_sim::eeg::Replay) { match it { mindpace_sim::eeg::Replay { .. } => {  } } }
    fn f680() where mindpace_sim::eeg::Replay: Send + Unpin + mindpace_sim::eeg::Source {  }
    fn f681(a0: Box<dyn mindpace_eeg::Recording>, a1: f64) { let _: std::result::Result<mindpace_sim::eeg::Replay, mindpace_sim::eeg::Error> = <mindpace_sim::eeg::Replay>::new(a0, a1); }
    fn f682(a0: & mindpace_sim::eeg::Replay) { let _: u64 = <mindpace_sim::eeg::Replay>::n_samples(a0); }
    const _: () = { use mindpace_sim::eeg::Source; };
    struct T683<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_sim::eeg::Source for T683<X> { fn channels<>(self: & Self) -> & [String] { loop {} } fn sample_rate_hz<>(self: & Self) -> f64 { loop {} } fn stimulate<>(self: & mut Self, _: mindpace_sim::eeg::Stimulus) -> () { loop {} } fn pull<>(self: & mut Self, _: usize, _: & mut Vec<f32>) -> std::result::Result<(), mindpace_sim::eeg::Error> { loop {} } }
    fn f684<X>(a0: & X) where X: mindpace_sim::eeg::Source { let _: & [String] = <X as mindpace_sim::eeg::Source>::channels(a0); }
    fn f685<X>(a0: & X) where X: mindpace_sim::eeg::Source { let _: f64 = <X as mindpace_sim::eeg::Source>::sample_rate_hz(a0); }
    fn f686<X>(a0: & mut X, a1: mindpace_sim::eeg::Stimulus) where X: mindpace_sim::eeg::Source { let _: () = <X as mindpace_sim::eeg::Source>::stimulate(a0, a1); }
    fn f687<X>(a0: & mut X, a1: usize, a2: & mut Vec<f32>) where X: mindpace_sim::eeg::Source { let _: std::result::Result<(), mindpace_sim::eeg::Error> = <X as mindpace_sim::eeg::Source>::pull(a0, a1, a2); }
    const _: () = { use mindpace_sim::eeg::Spliced; };
    fn f688(it: &mindpace_sim::eeg::Spliced) { match it { mindpace_sim::eeg::Spliced { .. } => {  } } }
    fn f689() where mindpace_sim::eeg::Spliced: Send + Sync + Unpin + mindpace_sim::eeg::Source {  }
    fn f690(a0: std::sync::Arc<mindpace_sim::eeg::Material>, a1: u64) { let _: mindpace_sim::eeg::Spliced = <mindpace_sim::eeg::Spliced>::new(a0, a1); }
    const _: () = { use mindpace_sim::eeg::Stimulus; };
    fn f691(it: &mindpace_sim::eeg::Stimulus) { match it { mindpace_sim::eeg::Stimulus { onset_s: f_onset_s, auditory: f_auditory, p300_gain: f_p300_gain, p3a_gain: f_p3a_gain, late_gain: f_late_gain, suppression: f_suppression } => { let _: &f64 = f_onset_s; let _: &bool = f_auditory; let _: &f64 = f_p300_gain; let _: &f64 = f_p3a_gain; let _: &f64 = f_late_gain; let _: &f64 = f_suppression; } } }
    fn f692() where mindpace_sim::eeg::Stimulus: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + Default + PartialEq {  }
    fn f693(a0: f64, a1: f64) { let _: mindpace_sim::eeg::Stimulus = <mindpace_sim::eeg::Stimulus>::showing(a0, a1); }
    const _: () = { use mindpace_sim::eeg::Synthetic; };
    fn f694(it: &mindpace_sim::eeg::Synthetic) { match it { mindpace_sim::eeg::Synthetic { .. } => {  } } }
    fn f695() where mindpace_sim::eeg::Synthetic: Send + Sync + Unpin + mindpace_sim::eeg::Source {  }
    fn f696(a0: & mindpace_sim::eeg::SyntheticSettings, a1: f64, a2: u64) { let _: std::result::Result<mindpace_sim::eeg::Synthetic, mindpace_sim::eeg::Error> = <mindpace_sim::eeg::Synthetic>::new(a0, a1, a2); }
    const _: () = { use mindpace_sim::eeg::SyntheticSettings; };
    fn f697(it: &mindpace_sim::eeg::SyntheticSettings) { match it { mindpace_sim::eeg::SyntheticSettings { channels: f_channels, sample_rate_hz: f_sample_rate_hz, background_uv: f_background_uv, sensor_noise_uv: f_sensor_noise_uv, alpha_uv: f_alpha_uv, beta_uv: f_beta_uv, blinks_per_minute: f_blinks_per_minute, blink_uv: f_blink_uv, sensory_uv: f_sensory_uv, p300_uv_per_dprime: f_p300_uv_per_dprime, p300_latency_s: f_p300_latency_s, p300_jitter_s: f_p300_jitter_s, .. } => { let _: &usize = f_channels; let _: &f64 = f_sample_rate_hz; let _: &f64 = f_background_uv; let _: &f64 = f_sensor_noise_uv; let _: &f64 = f_alpha_uv; let _: &f64 = f_beta_uv; let _: &f64 = f_blinks_per_minute; let _: &f64 = f_blink_uv; let _: &f64 = f_sensory_uv; let _: &f64 = f_p300_uv_per_dprime; let _: &f64 = f_p300_latency_s; let _: &f64 = f_p300_jitter_s; } } }
    fn f698() where mindpace_sim::eeg::SyntheticSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f699(a0: & mindpace_sim::eeg::SyntheticSettings) { let _: std::result::Result<(), mindpace_sim::eeg::Error> = <mindpace_sim::eeg::SyntheticSettings>::validate(a0); }
    const _: () = { use mindpace_sim::eeg::train_before; };
    fn f700(a0: Box<dyn mindpace_eeg::Recording>, a1: & mindpace_decode::Labels, a2: & mindpace_decode::Pipeline) { let _: std::result::Result<mindpace_decode::Model, mindpace_sim::eeg::Error> = mindpace_sim::eeg::train_before(a0, a1, a2); }
    const _: () = { use mindpace_sim::eeg::train_on_synthetic; };
    fn f701(a0: & mindpace_sim::eeg::SyntheticSettings, a1: f64, a2: & mindpace_decode::Pipeline, a3: u64) { let _: std::result::Result<mindpace_decode::Model, mindpace_sim::eeg::Error> = mindpace_sim::eeg::train_on_synthetic(a0, a1, a2, a3); }
    const _: () = { use mindpace_sim::operator::Action; };
    fn f702(it: &mindpace_sim::operator::Action) { match it { mindpace_sim::operator::Action::Select { 0: f_0 } => { let _: &String = f_0; } mindpace_sim::operator::Action::Command { 0: f_0, 1: f_1 } => { let _: &String = f_0; let _: &mindpace_wire::Order = f_1; } } }
    fn f703() where mindpace_sim::operator::Action: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_sim::operator::Operator; };
    fn f704(it: &mindpace_sim::operator::Operator) { match it { mindpace_sim::operator::Operator { .. } => {  } } }
    fn f705() where mindpace_sim::operator::Operator: Send + Sync + Unpin {  }
    fn f706(a0: & mindpace_sim::operator::OperatorSettings, a1: & mindpace_wire::Site, a2: u64, a3: f64) { let _: mindpace_sim::operator::Operator = <mindpace_sim::operator::Operator>::new(a0, a1, a2, a3); }
    fn f707(a0: & mut mindpace_sim::operator::Operator, a1: f64, a2: & mindpace_wire::StationState) { let _: () = <mindpace_sim::operator::Operator>::handle_station(a0, a1, a2); }
    fn f708(a0: & mut mindpace_sim::operator::Operator, a1: f64, a2: & mindpace_wire::RoverState) { let _: () = <mindpace_sim::operator::Operator>::handle_rover(a0, a1, a2); }
    fn f709(a0: & mut mindpace_sim::operator::Operator, a1: f64, a2: & mindpace_wire::Showing) { let _: f64 = <mindpace_sim::operator::Operator>::handle_showing(a0, a1, a2); }
    fn f710(a0: & mut mindpace_sim::operator::Operator, a1: f64) { let _: () = <mindpace_sim::operator::Operator>::handle_timeout(a0, a1); }
    fn f711(a0: & mindpace_sim::operator::Operator) { let _: Option<f64> = <mindpace_sim::operator::Operator>::poll_timeout(a0); }
    fn f712(a0: & mut mindpace_sim::operator::Operator) { let _: Option<mindpace_sim::operator::Action> = <mindpace_sim::operator::Operator>::poll_action(a0); }
    const _: () = { use mindpace_sim::operator::OperatorSettings; };
    fn f713(it: &mindpace_sim::operator::OperatorSettings) { match it { mindpace_sim::operator::OperatorSettings { name: f_name, pace: f_pace, dprime: f_dprime, lapse: f_lapse, distracted_share: f_distracted_share, resting_lapse: f_resting_lapse, strain: f_strain, distraction_s: f_distraction_s, distraction_slowdown: f_distraction_slowdown, disengagement_s: f_disengagement_s, p300_suppression: f_p300_suppression, spread: f_spread, .. } => { let _: &String = f_name; let _: &f64 = f_pace; let _: &f64 = f_dprime; let _: &f64 = f_lapse; let _: &f64 = f_distracted_share; let _: &f64 = f_resting_lapse; let _: &f64 = f_strain; let _: &f64 = f_distraction_s; let _: &f64 = f_distraction_slowdown; let _: &f64 = f_disengagement_s; let _: &f64 = f_p300_suppression; let _: &f64 = f_spread; } } }
    fn f714() where mindpace_sim::operator::OperatorSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f715(a0: & mindpace_sim::operator::OperatorSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_sim::operator::OperatorSettings>::validate(a0); }
    fn f716(a0: & mindpace_sim::operator::OperatorSettings, a1: & std::path::Path) { let _: std::result::Result<Vec<mindpace_sim::operator::OperatorSettings>, mindpace_text::Error> = <mindpace_sim::operator::OperatorSettings>::load_table(a0, a1); }
    const _: () = { use mindpace_sim::participant::Effect; };
    fn f717(it: &mindpace_sim::participant::Effect) { match it { mindpace_sim::participant::Effect { p300: f_p300, p3a: f_p3a, late: f_late, suppression: f_suppression, noticed: f_noticed, false_alarms: f_false_alarms, reaction_s: f_reaction_s, .. } => { let _: &f64 = f_p300; let _: &f64 = f_p3a; let _: &f64 = f_late; let _: &f64 = f_suppression; let _: &f64 = f_noticed; let _: &f64 = f_false_alarms; let _: &f64 = f_reaction_s; } } }
    fn f718() where mindpace_sim::participant::Effect: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    const _: () = { use mindpace_sim::participant::Participant; };
    fn f719(it: &mindpace_sim::participant::Participant) { match it { mindpace_sim::participant::Participant { .. } => {  } } }
    fn f720() where mindpace_sim::participant::Participant: Send + Sync + Unpin {  }
    fn f721(a0: f64, a1: u64) { let _: mindpace_sim::participant::Participant = <mindpace_sim::participant::Participant>::new(a0, a1); }
    fn f722(a0: & mut mindpace_sim::participant::Participant, a1: & mindpace_wire::StimulusOnset, a2: & mindpace_sim::participant::Effect) { let _: mindpace_sim::participant::Reaction = <mindpace_sim::participant::Participant>::react(a0, a1, a2); }
    const _: () = { use mindpace_sim::participant::Reaction; };
    fn f723(it: &mindpace_sim::participant::Reaction) { match it { mindpace_sim::participant::Reaction { evoked: f_evoked, noticed: f_noticed, press_s: f_press_s } => { let _: &mindpace_sim::eeg::Stimulus = f_evoked; let _: &bool = f_noticed; let _: &Option<f64> = f_press_s; } } }
    fn f724() where mindpace_sim::participant::Reaction: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_sim::participant::people_like; };
    fn f725(a0: & mindpace_sim::operator::OperatorSettings, a1: usize, a2: u64) { let _: Vec<mindpace_sim::operator::OperatorSettings> = mindpace_sim::participant::people_like(a0, a1, a2); }
    const _: () = { use mindpace_sim::world::World; };
    fn f726(it: &mindpace_sim::world::World) { match it { mindpace_sim::world::World { .. } => {  } } }
    fn f727() where mindpace_sim::world::World: Send + Sync + Unpin {  }
    fn f728(a0: & mindpace_wire::Site, a1: & mindpace_sim::world::WorldSettings) { let _: mindpace_sim::world::World = <mindpace_sim::world::World>::new(a0, a1); }
    fn f729(a0: & mindpace_sim::world::World, a1: & mindpace_fleet::RoverSpec) { let _: Box<dyn mindpace_fleet::Adapter> = <mindpace_sim::world::World>::rover(a0, a1); }
    const _: () = { use mindpace_sim::world::WorldSettings; };
    fn f730(it: &mindpace_sim::world::WorldSettings) { match it { mindpace_sim::world::WorldSettings { relief_m: f_relief_m, steep_features: f_steep_features, rocks: f_rocks, max_climb_deg: f_max_climb_deg, start_energy: f_start_energy, range_m: f_range_m, climb_cost: f_climb_cost, recharge_s: f_recharge_s, solar_recovery_s: f_solar_recovery_s, .. } => { let _: &f64 = f_relief_m; let _: &u32 = f_steep_features; let _: &u32 = f_rocks; let _: &f64 = f_max_climb_deg; let _: &f64 = f_start_energy; let _: &f64 = f_range_m; let _: &f64 = f_climb_cost; let _: &f64 = f_recharge_s; let _: &f64 = f_solar_recovery_s; } } }
    fn f731() where mindpace_sim::world::WorldSettings: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned + schemars::JsonSchema + Default {  }
    fn f732(a0: & mindpace_sim::world::WorldSettings) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_sim::world::WorldSettings>::validate(a0); }
    const _: () = { use mindpace_sim::world::fleet; };
    fn f733(a0: f64, a1: & mindpace_wire::Site, a2: & [mindpace_fleet::RoverSpec], a3: & mindpace_sim::world::WorldSettings) { let _: mindpace_fleet::Fleet = mindpace_sim::world::fleet(a0, a1, a2, a3); }
    const _: () = { use mindpace_sim::world::site; };
    fn f734(a0: & mindpace_fleet::SiteSettings, a1: & [mindpace_fleet::RoverSettings], a2: & mindpace_sim::world::WorldSettings, a3: u64) { let _: mindpace_wire::Site = mindpace_sim::world::site(a0, a1, a2, a3); }
}
#[rustfmt::skip]
mod study {
    const _: () = { use mindpace_study::Block; };
    fn f735(it: &mindpace_study::Block) { match it { mindpace_study::Block { instructions: f_instructions, cue: f_cue, trials: f_trials, duration_s: f_duration_s, question: f_question, .. } => { let _: &String = f_instructions; let _: &Vec<mindpace_wire::Figure> = f_cue; let _: &Vec<mindpace_study::Trial> = f_trials; let _: &f64 = f_duration_s; let _: &Option<mindpace_wire::Question> = f_question; } } }
    fn f736() where mindpace_study::Block: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    fn f737(a0: & mindpace_study::Block, a1: f64, a2: bool) { let _: mindpace_wire::StimulusBlock = <mindpace_study::Block>::timetable(a0, a1, a2); }
    fn f738<'a>(a0: & mindpace_study::Block, a1: impl std::iter::IntoIterator<Item = &'a mindpace_study::Trial>) { let _: Option<String> = <mindpace_study::Block>::right_answer(a0, a1); }
    const _: () = { use mindpace_study::Error; };
    fn f739(it: &mindpace_study::Error) { match it { mindpace_study::Error::Text { 0: f_0 } => { let _: &mindpace_text::Error = f_0; } mindpace_study::Error::Invalid { path: f_path, problem: f_problem } => { let _: &std::path::PathBuf = f_path; let _: &String = f_problem; } mindpace_study::Error::Manifest { 0: f_0 } => { let _: &mindpace_analysis::Error = f_0; } mindpace_study::Error::Write { path: f_path, cause: f_cause } => { let _: &std::path::PathBuf = f_path; let _: &std::io::Error = f_cause; } } }
    fn f740() where mindpace_study::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<mindpace_text::Error> + From<mindpace_analysis::Error> {  }
    const _: () = { use mindpace_study::Paradigm; };
    fn f741(it: &mindpace_study::Paradigm) { match it { mindpace_study::Paradigm { title: f_title, .. } => { let _: &String = f_title; } } }
    fn f742() where mindpace_study::Paradigm: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    fn f743(a0: & mindpace_study::Paradigm, a1: & str, a2: u64) { let _: Vec<mindpace_study::Block> = <mindpace_study::Paradigm>::plan(a0, a1, a2); }
    fn f744() { let _: mindpace_study::Paradigm = <mindpace_study::Paradigm>::calibration(); }
    const _: () = { use mindpace_study::Performance; };
    fn f745(it: &mindpace_study::Performance) { match it { mindpace_study::Performance { stimuli: f_stimuli, presses: f_presses, answers: f_answers } => { let _: &Vec<mindpace_wire::StimulusOnset> = f_stimuli; let _: &Vec<mindpace_wire::KeyPress> = f_presses; let _: &Vec<mindpace_analysis::study::BlockAnswer> = f_answers; } } }
    fn f746() where mindpace_study::Performance: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    fn f747(a0: & mut mindpace_study::Performance, a1: String, a2: String) { let _: () = <mindpace_study::Performance>::answered(a0, a1, a2); }
    const _: () = { use mindpace_study::Progress; };
    fn f748(it: &mindpace_study::Progress) { match it { mindpace_study::Progress { .. } => {  } } }
    fn f749() where mindpace_study::Progress: Send + Sync + Unpin + std::fmt::Debug {  }
    fn f750() { let _: u32 = <mindpace_study::Progress>::MAX_NAME_CHARS; }
    fn f751(a0: & std::path::Path, a1: & mindpace_study::Study, a2: bool) { let _: std::result::Result<mindpace_study::Progress, mindpace_study::Error> = <mindpace_study::Progress>::open(a0, a1, a2); }
    fn f752(a0: & std::path::Path, a1: & str) { let _: std::result::Result<bool, mindpace_study::Error> = <mindpace_study::Progress>::forget(a0, a1); }
    fn f753(a0: & mindpace_study::Progress) { let _: & std::path::Path = <mindpace_study::Progress>::folder(a0); }
    fn f754(a0: & mindpace_study::Progress) { let _: & [mindpace_analysis::study::Participant] = <mindpace_study::Progress>::participants(a0); }
    fn f755(a0: & mut mindpace_study::Progress, a1: & str) { let _: std::result::Result<usize, mindpace_study::Error> = <mindpace_study::Progress>::join(a0, a1); }
    fn f756(a0: & mut mindpace_study::Progress, a1: usize, a2: impl std::ops::FnOnce(& mut mindpace_analysis::study::Participant)) { let _: std::result::Result<(), mindpace_study::Error> = <mindpace_study::Progress>::update(a0, a1, a2); }
    fn f757(a0: & mindpace_study::Progress, a1: usize, a2: & mindpace_study::Run) { let _: Vec<std::path::PathBuf> = <mindpace_study::Progress>::training_folders(a0, a1, a2); }
    fn f758(a0: & mut mindpace_study::Progress, a1: usize, a2: & str) { let _: std::result::Result<std::path::PathBuf, mindpace_study::Error> = <mindpace_study::Progress>::make_run_folder(a0, a1, a2); }
    const _: () = { use mindpace_study::Questionnaire; };
    fn f759(it: &mindpace_study::Questionnaire) { match it { mindpace_study::Questionnaire { name: f_name, title: f_title, instructions: f_instructions, .. } => { let _: &String = f_name; let _: &String = f_title; let _: &String = f_instructions; } } }
    fn f760() where mindpace_study::Questionnaire: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    fn f761(a0: & mindpace_study::Questionnaire) { let _: Vec<mindpace_wire::Question> = <mindpace_study::Questionnaire>::questions(a0); }
    fn f762(a0: & mindpace_study::Questionnaire, a1: Option<& str>, a2: & [String]) { let _: mindpace_analysis::study::Questionnaire = <mindpace_study::Questionnaire>::filled_in(a0, a1, a2); }
    const _: () = { use mindpace_study::Run; };
    fn f763(it: &mindpace_study::Run) { match it { mindpace_study::Run { spec: f_spec, paradigm: f_paradigm } => { let _: &mindpace_study::RunSpec = f_spec; let _: &Option<mindpace_study::Paradigm> = f_paradigm; } } }
    fn f764() where mindpace_study::Run: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    fn f765(a0: & mindpace_study::Run, a1: std::path::PathBuf, a2: Option<std::path::PathBuf>, a3: mindpace_study::Performance) { let _: mindpace_analysis::study::Run = <mindpace_study::Run>::record(a0, a1, a2, a3); }
    fn f766(a0: & mindpace_study::Run, a1: u64) { let _: Vec<mindpace_study::Block> = <mindpace_study::Run>::blocks(a0, a1); }
    fn f767(a0: & mindpace_study::Run, a1: & str) { let _: mindpace_sim::participant::Effect = <mindpace_study::Run>::effect(a0, a1); }
    const _: () = { use mindpace_study::RunSpec; };
    fn f768(it: &mindpace_study::RunSpec) { match it { mindpace_study::RunSpec { name: f_name, instructions: f_instructions, break_s: f_break_s, policy: f_policy, tasks: f_tasks, train_on: f_train_on, .. } => { let _: &String = f_name; let _: &String = f_instructions; let _: &f64 = f_break_s; let _: &Option<String> = f_policy; let _: &Option<u32> = f_tasks; let _: &Vec<String> = f_train_on; } } }
    fn f769() where mindpace_study::RunSpec: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_study::Stage; };
    fn f770<'a>(it: &mindpace_study::Stage<'a>) { match it { mindpace_study::Stage::Questionnaire { 0: f_0, 1: f_1 } => { let _: &&'a mindpace_study::Questionnaire = f_0; let _: &Option<&'a str> = f_1; } mindpace_study::Stage::Run { 0: f_0, 1: f_1 } => { let _: &&'a mindpace_study::Run = f_0; let _: &usize = f_1; } } }
    const _: () = { use mindpace_study::Study; };
    fn f771(it: &mindpace_study::Study) { match it { mindpace_study::Study { title: f_title, instructions: f_instructions, scenario: f_scenario, runs: f_runs, simulated_participants: f_simulated_participants, pipeline: f_pipeline, .. } => { let _: &String = f_title; let _: &String = f_instructions; let _: &Option<std::path::PathBuf> = f_scenario; let _: &Vec<mindpace_study::Run> = f_runs; let _: &usize = f_simulated_participants; let _: &Option<String> = f_pipeline; } } }
    fn f772() where mindpace_study::Study: Send + Sync + Unpin + Clone + std::fmt::Debug + Default + PartialEq {  }
    fn f773(a0: & std::path::Path) { let _: std::result::Result<mindpace_study::Study, mindpace_study::Error> = <mindpace_study::Study>::load(a0); }
    fn f774(a0: & mindpace_study::Study) { let _: Option<String> = <mindpace_study::Study>::pipelines(a0).next(); }
    fn f775(a0: & mut mindpace_study::Study, a1: Option<u32>, a2: Option<usize>) { let _: () = <mindpace_study::Study>::resize(a0, a1, a2); }
    fn f776(a0: & mut mindpace_study::Study) { let _: () = <mindpace_study::Study>::remove_effects(a0); }
    fn f777(a0: & mindpace_study::Study, a1: usize, a2: & mindpace_analysis::study::Participant) { let _: Vec<mindpace_study::Stage<'_>> = <mindpace_study::Study>::stages(a0, a1, a2); }
    const _: () = { use mindpace_study::StudyFile; };
    fn f778(it: &mindpace_study::StudyFile) { match it { mindpace_study::StudyFile { .. } => {  } } }
    fn f779() where mindpace_study::StudyFile: Send + Sync + Unpin + serde::de::DeserializeOwned + schemars::JsonSchema {  }
    const _: () = { use mindpace_study::Trial; };
    fn f780(it: &mindpace_study::Trial) { match it { mindpace_study::Trial { stimulus: f_stimulus, .. } => { let _: &mindpace_wire::StimulusOnset = f_stimulus; } } }
    fn f781() where mindpace_study::Trial: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq {  }
    const _: () = { use mindpace_study::accept_answer; };
    fn f782(a0: & mindpace_wire::Question, a1: & str) { let _: Option<String> = mindpace_study::accept_answer(a0, a1); }
    const _: () = { use mindpace_study::file_stem; };
    fn f783(a0: & str) { let _: String = mindpace_study::file_stem(a0); }
    const _: () = { use mindpace_study::shipped::PARADIGMS; };
    fn f784() { let _: mindpace_study::shipped::Shelf = mindpace_study::shipped::PARADIGMS; }
    const _: () = { use mindpace_study::shipped::QUESTIONNAIRES; };
    fn f785() { let _: mindpace_study::shipped::Shelf = mindpace_study::shipped::QUESTIONNAIRES; }
    const _: () = { use mindpace_study::shipped::STUDIES; };
    fn f786() { let _: mindpace_study::shipped::Shelf = mindpace_study::shipped::STUDIES; }
    const _: () = { use mindpace_study::shipped::Shelf; };
    fn f787(it: mindpace_study::shipped::Shelf) { let _: &'static [(&'static str, &'static str, )] = it; }
}
#[rustfmt::skip]
mod text {
    const _: () = { use mindpace_text::Error; };
    fn f788(it: &mindpace_text::Error) { match it { mindpace_text::Error::Io { origin: f_origin, cause: f_cause } => { let _: &String = f_origin; let _: &std::io::Error = f_cause; } mindpace_text::Error::Invalid { origin: f_origin, line: f_line, problem: f_problem } => { let _: &String = f_origin; let _: &Option<u64> = f_line; let _: &String = f_problem; } } }
    fn f789() where mindpace_text::Error: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display {  }
    const _: () = { use mindpace_text::InvalidSetting; };
    fn f790(it: &mindpace_text::InvalidSetting) { match it { mindpace_text::InvalidSetting { key: f_key, value: f_value, allowed: f_allowed, .. } => { let _: &String = f_key; let _: &String = f_value; let _: &String = f_allowed; } } }
    fn f791() where mindpace_text::InvalidSetting: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {  }
    fn f792(a0: & str, a1: impl std::fmt::Debug, a2: & str) { let _: mindpace_text::InvalidSetting = <mindpace_text::InvalidSetting>::new(a0, a1, a2); }
    fn f793<T>(a0: & str, a1: T, a2: std::ops::RangeInclusive<T>) where T: std::cmp::PartialOrd + std::fmt::Display { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_text::InvalidSetting>::check::<T>(a0, a1, a2); }
    fn f794(a0: bool, a1: & str, a2: impl std::fmt::Debug, a3: & str) { let _: std::result::Result<(), mindpace_text::InvalidSetting> = <mindpace_text::InvalidSetting>::unless(a0, a1, a2, a3); }
    fn f795(a0: mindpace_text::InvalidSetting, a1: & str) { let _: mindpace_text::InvalidSetting = <mindpace_text::InvalidSetting>::under(a0, a1); }
    const _: () = { use mindpace_text::Lines; };
    fn f796(it: &mindpace_text::Lines) { match it { mindpace_text::Lines { .. } => {  } } }
    fn f797() where mindpace_text::Lines: Send + Unpin {  }
    fn f798(a0: & std::path::Path) { let _: std::result::Result<mindpace_text::Lines, mindpace_text::Error> = <mindpace_text::Lines>::open(a0); }
    fn f799(a0: impl std::io::Read + Send + 'static, a1: & str) { let _: std::result::Result<mindpace_text::Lines, mindpace_text::Error> = <mindpace_text::Lines>::new(a0, a1); }
    fn f800(a0: & mut mindpace_text::Lines, a1: & mut String) { let _: std::result::Result<bool, mindpace_text::Error> = <mindpace_text::Lines>::read(a0, a1); }
    fn f801(a0: & mindpace_text::Lines) { let _: u64 = <mindpace_text::Lines>::number(a0); }
    fn f802(a0: & mindpace_text::Lines) { let _: bool = <mindpace_text::Lines>::terminated(a0); }
    const _: () = { use mindpace_text::Row; };
    fn f803<'a>(it: &mindpace_text::Row<'a>) { match it { mindpace_text::Row { .. } => {  } } }
    fn f804<'a>(a0: & mindpace_text::Row<'a>, a1: usize) { let _: &'a str = <mindpace_text::Row<'a>>::text(a0, a1); }
    fn f805<'a>(a0: & mindpace_text::Row<'a>, a1: usize) { let _: std::result::Result<f64, mindpace_text::Error> = <mindpace_text::Row<'a>>::number(a0, a1); }
    fn f806<'a>(a0: & mindpace_text::Row<'a>, a1: usize) { let _: std::result::Result<Option<f64>, mindpace_text::Error> = <mindpace_text::Row<'a>>::optional_number(a0, a1); }
    fn f807<'a>(a0: & mindpace_text::Row<'a>, a1: usize, a2: & str) { let _: mindpace_text::Error = <mindpace_text::Row<'a>>::error(a0, a1, a2); }
    fn f808<'a>(a0: & mindpace_text::Row<'a>) { let _: u64 = <mindpace_text::Row<'a>>::line(a0); }
    fn f809<'a>(a0: & mindpace_text::Row<'a>) { let _: usize = <mindpace_text::Row<'a>>::n_cells(a0); }
    fn f810<'a>(a0: & mindpace_text::Row<'a>) { let _: bool = <mindpace_text::Row<'a>>::ends_abruptly(a0); }
    const _: () = { use mindpace_text::Table; };
    fn f811(it: &mindpace_text::Table) { match it { mindpace_text::Table { .. } => {  } } }
    fn f812() where mindpace_text::Table: Send + Unpin {  }
    fn f813(a0: impl std::convert::AsRef<std::path::Path>) { let _: std::result::Result<mindpace_text::Table, mindpace_text::Error> = <mindpace_text::Table>::open(a0); }
    fn f814(a0: impl std::io::Read + Send + 'static, a1: & str) { let _: std::result::Result<mindpace_text::Table, mindpace_text::Error> = <mindpace_text::Table>::new(a0, a1); }
    fn f815(a0: & mindpace_text::Table) { let _: & [String] = <mindpace_text::Table>::preamble(a0); }
    fn f816(a0: & mindpace_text::Table) { let _: & [String] = <mindpace_text::Table>::header(a0); }
    fn f817(a0: & mindpace_text::Table) { let _: usize = <mindpace_text::Table>::n_columns(a0); }
    fn f818(a0: & mindpace_text::Table, a1: & str) { let _: Option<usize> = <mindpace_text::Table>::column(a0, a1); }
    fn f819(a0: & mindpace_text::Table, a1: & str) { let _: std::result::Result<usize, mindpace_text::Error> = <mindpace_text::Table>::require(a0, a1); }
    fn f820(a0: & mut mindpace_text::Table) { let _: std::result::Result<Option<mindpace_text::Row<'_>>, mindpace_text::Error> = <mindpace_text::Table>::next_row(a0); }
    fn f821(a0: & mindpace_text::Table) { let _: std::result::Result<(), mindpace_text::Error> = <mindpace_text::Table>::check_encoding(a0); }
    const _: () = { use mindpace_text::closest; };
    fn f822<'a>(a0: & str, a1: impl std::iter::IntoIterator<Item = &'a str>) { let _: Option<&'a str> = mindpace_text::closest(a0, a1); }
    const _: () = { use mindpace_text::csv_line; };
    fn f823(a0: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<str>>) { let _: String = mindpace_text::csv_line(a0); }
    const _: () = { use mindpace_text::decode; };
    fn f824(a0: & [u8]) { let _: String = mindpace_text::decode(a0); }
    const _: () = { use mindpace_text::load_toml; };
    fn f825<T>(a0: impl std::convert::AsRef<std::path::Path>) where T: serde::de::DeserializeOwned { let _: std::result::Result<T, mindpace_text::Error> = mindpace_text::load_toml::<T>(a0); }
    const _: () = { use mindpace_text::parse_toml; };
    fn f826<T>(a0: & str, a1: & str) where T: serde::de::DeserializeOwned { let _: std::result::Result<T, mindpace_text::Error> = mindpace_text::parse_toml::<T>(a0, a1); }
    const _: () = { use mindpace_text::read_bytes; };
    fn f827(a0: & std::path::Path) { let _: std::result::Result<Vec<u8>, mindpace_text::Error> = mindpace_text::read_bytes(a0); }
    const _: () = { use mindpace_text::read_to_string; };
    fn f828(a0: impl std::convert::AsRef<std::path::Path>) { let _: std::result::Result<String, mindpace_text::Error> = mindpace_text::read_to_string(a0); }
    const _: () = { use mindpace_text::spreadsheet_safe; };
    fn f829(a0: & str) { let _: std::borrow::Cow<'_, str> = mindpace_text::spreadsheet_safe(a0); }
}
#[rustfmt::skip]
mod wire {
    const _: () = { use mindpace_wire::ANY; };
    fn f830() { let _: & str = mindpace_wire::ANY; }
    const _: () = { use mindpace_wire::Activity; };
    fn f831(it: &mindpace_wire::Activity) { match it { mindpace_wire::Activity::Unspecified => {  } mindpace_wire::Activity::Idle => {  } mindpace_wire::Activity::FollowingPath => {  } mindpace_wire::Activity::HandDriven => {  } mindpace_wire::Activity::Charging => {  } mindpace_wire::Activity::Holding => {  } mindpace_wire::Activity::Stuck => {  } mindpace_wire::Activity::Lost => {  } mindpace_wire::Activity::Left => {  } _ => {  } } }
    fn f832() where mindpace_wire::Activity: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f833(a0: i32) { let _: bool = <mindpace_wire::Activity>::is_valid(a0); }
    fn f834(a0: i32) { let _: Option<mindpace_wire::Activity> = <mindpace_wire::Activity>::from_i32(a0); }
    fn f835(a0: & mindpace_wire::Activity) { let _: &'static str = <mindpace_wire::Activity>::as_str_name(a0); }
    fn f836(a0: & str) { let _: Option<mindpace_wire::Activity> = <mindpace_wire::Activity>::from_str_name(a0); }
    const _: () = { use mindpace_wire::Alarm; };
    fn f837(it: &mindpace_wire::Alarm) { match it { mindpace_wire::Alarm { id: f_id, text: f_text, rover_id: f_rover_id, since_s: f_since_s, .. } => { let _: &String = f_id; let _: &String = f_text; let _: &String = f_rover_id; let _: &f64 = f_since_s; } } }
    fn f838() where mindpace_wire::Alarm: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::CalibrationResult; };
    fn f839(it: &mindpace_wire::CalibrationResult) { match it { mindpace_wire::CalibrationResult { auc: f_auc, target: f_target, nontarget: f_nontarget, targets: f_targets, nontargets: f_nontargets, rejected: f_rejected, best_channel: f_best_channel, simulated: f_simulated, .. } => { let _: &f64 = f_auc; let _: &Option<mindpace_wire::Traces> = f_target; let _: &Option<mindpace_wire::Traces> = f_nontarget; let _: &u32 = f_targets; let _: &u32 = f_nontargets; let _: &u32 = f_rejected; let _: &String = f_best_channel; let _: &bool = f_simulated; } } }
    fn f840() where mindpace_wire::CalibrationResult: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::CameraImage; };
    fn f841(it: &mindpace_wire::CameraImage) { match it { mindpace_wire::CameraImage { rover_id: f_rover_id, time_s: f_time_s, media_type: f_media_type, data: f_data, .. } => { let _: &String = f_rover_id; let _: &f64 = f_time_s; let _: &String = f_media_type; let _: &prost::bytes::Bytes = f_data; } } }
    fn f842() where mindpace_wire::CameraImage: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::CancelTaskRequest; };
    fn f843(it: &mindpace_wire::CancelTaskRequest) { match it { mindpace_wire::CancelTaskRequest { task_id: f_task_id, .. } => { let _: &u64 = f_task_id; } } }
    fn f844() where mindpace_wire::CancelTaskRequest: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Capabilities; };
    fn f845(it: &mindpace_wire::Capabilities) { match it { mindpace_wire::Capabilities { follow_path: f_follow_path, hand_drive: f_hand_drive, recharge: f_recharge, send_message: f_send_message, camera: f_camera, .. } => { let _: &bool = f_follow_path; let _: &bool = f_hand_drive; let _: &bool = f_recharge; let _: &bool = f_send_message; let _: &bool = f_camera; } } }
    fn f846() where mindpace_wire::Capabilities: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ChannelCondition; };
    fn f847(it: &mindpace_wire::ChannelCondition) { match it { mindpace_wire::ChannelCondition::Unspecified => {  } mindpace_wire::ChannelCondition::Good => {  } mindpace_wire::ChannelCondition::Flat => {  } mindpace_wire::ChannelCondition::Railed => {  } mindpace_wire::ChannelCondition::Noisy => {  } mindpace_wire::ChannelCondition::Mains => {  } mindpace_wire::ChannelCondition::NotANumber => {  } _ => {  } } }
    fn f848() where mindpace_wire::ChannelCondition: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f849(a0: i32) { let _: bool = <mindpace_wire::ChannelCondition>::is_valid(a0); }
    fn f850(a0: i32) { let _: Option<mindpace_wire::ChannelCondition> = <mindpace_wire::ChannelCondition>::from_i32(a0); }
    fn f851(a0: & mindpace_wire::ChannelCondition) { let _: &'static str = <mindpace_wire::ChannelCondition>::as_str_name(a0); }
    fn f852(a0: & str) { let _: Option<mindpace_wire::ChannelCondition> = <mindpace_wire::ChannelCondition>::from_str_name(a0); }
    const _: () = { use mindpace_wire::ChannelQuality; };
    fn f853(it: &mindpace_wire::ChannelQuality) { match it { mindpace_wire::ChannelQuality { name: f_name, condition: f_condition, rms_uv: f_rms_uv, .. } => { let _: &String = f_name; let _: &i32 = f_condition; let _: &f64 = f_rms_uv; } } }
    fn f854() where mindpace_wire::ChannelQuality: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f855(a0: & mindpace_wire::ChannelQuality) { let _: mindpace_wire::ChannelCondition = <mindpace_wire::ChannelQuality>::condition(a0); }
    fn f856(a0: & mut mindpace_wire::ChannelQuality, a1: mindpace_wire::ChannelCondition) { let _: () = <mindpace_wire::ChannelQuality>::set_condition(a0, a1); }
    const _: () = { use mindpace_wire::Circle; };
    fn f857(it: &mindpace_wire::Circle) { match it { mindpace_wire::Circle { centre: f_centre, radius_m: f_radius_m, .. } => { let _: &Option<mindpace_wire::Point> = f_centre; let _: &f64 = f_radius_m; } } }
    fn f858() where mindpace_wire::Circle: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ClaimPresenterRequest; };
    fn f859(it: &mindpace_wire::ClaimPresenterRequest) { match it { mindpace_wire::ClaimPresenterRequest { presenter_id: f_presenter_id, take_over: f_take_over, release: f_release, .. } => { let _: &String = f_presenter_id; let _: &bool = f_take_over; let _: &bool = f_release; } } }
    fn f860() where mindpace_wire::ClaimPresenterRequest: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ClaimPresenterResponse; };
    fn f861(it: &mindpace_wire::ClaimPresenterResponse) { match it { mindpace_wire::ClaimPresenterResponse { granted: f_granted, .. } => { let _: &bool = f_granted; } } }
    fn f862() where mindpace_wire::ClaimPresenterResponse: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ClockEstimate; };
    fn f863(it: &mindpace_wire::ClockEstimate) { match it { mindpace_wire::ClockEstimate { clock: f_clock, offset_s: f_offset_s, drift_ppm: f_drift_ppm, uncertainty_s: f_uncertainty_s, .. } => { let _: &String = f_clock; let _: &f64 = f_offset_s; let _: &f64 = f_drift_ppm; let _: &f64 = f_uncertainty_s; } } }
    fn f864() where mindpace_wire::ClockEstimate: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ClockProbe; };
    fn f865(it: &mindpace_wire::ClockProbe) { match it { mindpace_wire::ClockProbe { site_time_s: f_site_time_s, .. } => { let _: &f64 = f_site_time_s; } } }
    fn f866() where mindpace_wire::ClockProbe: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::CommandResult; };
    fn f867(it: &mindpace_wire::CommandResult) { match it { mindpace_wire::CommandResult { command_id: f_command_id, rover_id: f_rover_id, refusal: f_refusal, .. } => { let _: &String = f_command_id; let _: &String = f_rover_id; let _: &String = f_refusal; } } }
    fn f868() where mindpace_wire::CommandResult: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::CommandRoverRequest; };
    fn f869(it: &mindpace_wire::CommandRoverRequest) { match it { mindpace_wire::CommandRoverRequest { rover_id: f_rover_id, order: f_order, request_id: f_request_id, issued_s: f_issued_s, .. } => { let _: &String = f_rover_id; let _: &Option<mindpace_wire::Order> = f_order; let _: &String = f_request_id; let _: &Option<f64> = f_issued_s; } } }
    fn f870() where mindpace_wire::CommandRoverRequest: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f871(a0: & mindpace_wire::CommandRoverRequest) { let _: f64 = <mindpace_wire::CommandRoverRequest>::issued_s(a0); }
    const _: () = { use mindpace_wire::Confirmation; };
    fn f872(it: &mindpace_wire::Confirmation) { match it { mindpace_wire::Confirmation { task_id: f_task_id, .. } => { let _: &u64 = f_task_id; } } }
    fn f873() where mindpace_wire::Confirmation: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ConsoleSettings; };
    fn f874(it: &mindpace_wire::ConsoleSettings) { match it { mindpace_wire::ConsoleSettings { unknown_button: f_unknown_button, photodiode_patch: f_photodiode_patch, display_delay_s: f_display_delay_s, .. } => { let _: &bool = f_unknown_button; let _: &bool = f_photodiode_patch; let _: &f64 = f_display_delay_s; } } }
    fn f875() where mindpace_wire::ConsoleSettings: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::DESCRIPTORS; };
    fn f876() { let _: & [u8] = mindpace_wire::DESCRIPTORS; }
    const _: () = { use mindpace_wire::Decision; };
    fn f877(it: &mindpace_wire::Decision) { match it { mindpace_wire::Decision { interval_s: f_interval_s, reason: f_reason, policy: f_policy, fallback: f_fallback, .. } => { let _: &f64 = f_interval_s; let _: &String = f_reason; let _: &String = f_policy; let _: &bool = f_fallback; } } }
    fn f878() where mindpace_wire::Decision: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::DetectorRates; };
    fn f879(it: &mindpace_wire::DetectorRates) { match it { mindpace_wire::DetectorRates { hit_rate: f_hit_rate, false_alarm_rate: f_false_alarm_rate, auc: f_auc, threshold: f_threshold, .. } => { let _: &f64 = f_hit_rate; let _: &f64 = f_false_alarm_rate; let _: &f64 = f_auc; let _: &f64 = f_threshold; } } }
    fn f880() where mindpace_wire::DetectorRates: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Drawn; };
    fn f881(it: &mindpace_wire::Drawn) { match it { mindpace_wire::Drawn { showing_id: f_showing_id, onset_s: f_onset_s, .. } => { let _: &u64 = f_showing_id; let _: &f64 = f_onset_s; } } }
    fn f882() where mindpace_wire::Drawn: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::EegBlock; };
    fn f883(it: &mindpace_wire::EegBlock) { match it { mindpace_wire::EegBlock { stream_id: f_stream_id, sample_rate_hz: f_sample_rate_hz, channels: f_channels, first_sample: f_first_sample, start_s: f_start_s, samples: f_samples, simulated: f_simulated, markers: f_markers, .. } => { let _: &u64 = f_stream_id; let _: &f64 = f_sample_rate_hz; let _: &Vec<String> = f_channels; let _: &u64 = f_first_sample; let _: &f64 = f_start_s; let _: &prost::bytes::Bytes = f_samples; let _: &bool = f_simulated; let _: &Vec<mindpace_wire::EegMarker> = f_markers; } } }
    fn f884() where mindpace_wire::EegBlock: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f885(a0: & [f32]) { let _: prost::bytes::Bytes = <mindpace_wire::EegBlock>::pack(a0); }
    fn f886(a0: & mindpace_wire::EegBlock) { let _: usize = <mindpace_wire::EegBlock>::n_samples(a0); }
    fn f887(a0: & mindpace_wire::EegBlock, a1: & mut Vec<f32>) { let _: () = <mindpace_wire::EegBlock>::unpack_into(a0, a1); }
    fn f888(a0: & mindpace_wire::EegBlock) { let _: f64 = <mindpace_wire::EegBlock>::end_s(a0); }
    const _: () = { use mindpace_wire::EegMarker; };
    fn f889(it: &mindpace_wire::EegMarker) { match it { mindpace_wire::EegMarker { sample: f_sample, label: f_label, .. } => { let _: &u64 = f_sample; let _: &String = f_label; } } }
    fn f890() where mindpace_wire::EegMarker: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Event; };
    fn f891(it: &mindpace_wire::Event) { match it { mindpace_wire::Event { sequence: f_sequence, time_s: f_time_s, what: f_what, .. } => { let _: &u64 = f_sequence; let _: &f64 = f_time_s; let _: &Option<mindpace_wire::event::What> = f_what; } } }
    fn f892() where mindpace_wire::Event: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Figure; };
    fn f893(it: &mindpace_wire::Figure) { match it { mindpace_wire::Figure { x: f_x, y: f_y, size: f_size, colour: f_colour, kind: f_kind, .. } => { let _: &f64 = f_x; let _: &f64 = f_y; let _: &f64 = f_size; let _: &String = f_colour; let _: &Option<mindpace_wire::figure::Kind> = f_kind; } } }
    fn f894() where mindpace_wire::Figure: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::FollowPath; };
    fn f895(it: &mindpace_wire::FollowPath) { match it { mindpace_wire::FollowPath { waypoints: f_waypoints, .. } => { let _: &Vec<mindpace_wire::Point> = f_waypoints; } } }
    fn f896() where mindpace_wire::FollowPath: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::HandDrive; };
    fn f897(it: &mindpace_wire::HandDrive) { match it { mindpace_wire::HandDrive { forward: f_forward, turn: f_turn, .. } => { let _: &f64 = f_forward; let _: &f64 = f_turn; } } }
    fn f898() where mindpace_wire::HandDrive: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::HandOverRequest; };
    fn f899(it: &mindpace_wire::HandOverRequest) { match it { mindpace_wire::HandOverRequest { operator: f_operator, .. } => { let _: &i32 = f_operator; } } }
    fn f900() where mindpace_wire::HandOverRequest: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    fn f901(a0: & mindpace_wire::HandOverRequest) { let _: mindpace_wire::Operator = <mindpace_wire::HandOverRequest>::operator(a0); }
    fn f902(a0: & mut mindpace_wire::HandOverRequest, a1: mindpace_wire::Operator) { let _: () = <mindpace_wire::HandOverRequest>::set_operator(a0, a1); }
    const _: () = { use mindpace_wire::Heartbeat; };
    fn f903(it: &mindpace_wire::Heartbeat) { match it { mindpace_wire::Heartbeat { node: f_node, role: f_role, station: f_station, time_s: f_time_s, detail: f_detail, alarms: f_alarms, counters: f_counters, clocks: f_clocks, restarts: f_restarts, .. } => { let _: &String = f_node; let _: &String = f_role; let _: &String = f_station; let _: &f64 = f_time_s; let _: &String = f_detail; let _: &Vec<mindpace_wire::Alarm> = f_alarms; let _: &std::collections::BTreeMap<String, u64> = f_counters; let _: &Vec<mindpace_wire::ClockEstimate> = f_clocks; let _: &u32 = f_restarts; } } }
    fn f904() where mindpace_wire::Heartbeat: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::HeightMap; };
    fn f905(it: &mindpace_wire::HeightMap) { match it { mindpace_wire::HeightMap { origin: f_origin, spacing_m: f_spacing_m, columns: f_columns, heights_m: f_heights_m, .. } => { let _: &Option<mindpace_wire::Point> = f_origin; let _: &f64 = f_spacing_m; let _: &u32 = f_columns; let _: &Vec<f32> = f_heights_m; } } }
    fn f906() where mindpace_wire::HeightMap: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Id; };
    fn f907(it: &mindpace_wire::Id) { match it { mindpace_wire::Id { .. } => {  } } }
    fn f908() where mindpace_wire::Id: Send + Sync + Unpin + Clone + std::fmt::Debug + PartialEq + Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::str::FromStr + std::fmt::Display {  }
    fn f909(a0: & mindpace_wire::Id) { let _: & str = <mindpace_wire::Id>::as_str(a0); }
    const _: () = { use mindpace_wire::InvalidId; };
    fn f910(it: &mindpace_wire::InvalidId) { match it { mindpace_wire::InvalidId { .. } => {  } } }
    fn f911() where mindpace_wire::InvalidId: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display {  }
    const _: () = { use mindpace_wire::KeyPress; };
    fn f912(it: &mindpace_wire::KeyPress) { match it { mindpace_wire::KeyPress { key: f_key, time_s: f_time_s, .. } => { let _: &String = f_key; let _: &f64 = f_time_s; } } }
    fn f913() where mindpace_wire::KeyPress: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Keys; };
    fn f914(it: &mindpace_wire::Keys) { match it { mindpace_wire::Keys { .. } => {  } } }
    fn f915() where mindpace_wire::Keys: Send + Sync + Unpin + Clone + std::fmt::Debug {  }
    fn f916(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::EegBlock> = <mindpace_wire::Keys>::eeg(a0); }
    fn f917(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::Traces> = <mindpace_wire::Keys>::traces(a0); }
    fn f918(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::ScoredEpoch> = <mindpace_wire::Keys>::epoch(a0); }
    fn f919(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SignalQuality> = <mindpace_wire::Keys>::quality(a0); }
    fn f920(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SimulatedAttention> = <mindpace_wire::Keys>::attention(a0); }
    fn f921(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::Showing> = <mindpace_wire::Keys>::onset(a0); }
    fn f922(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::Verdict> = <mindpace_wire::Keys>::verdict(a0); }
    fn f923(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::ModelUpdate> = <mindpace_wire::Keys>::model(a0); }
    fn f924(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SchedulerRequest> = <mindpace_wire::Keys>::request(a0); }
    fn f925(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SchedulerReply> = <mindpace_wire::Keys>::reply(a0); }
    fn f926(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::StationState> = <mindpace_wire::Keys>::state(a0); }
    fn f927(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::Event> = <mindpace_wire::Keys>::event(a0); }
    fn f928(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SessionState> = <mindpace_wire::Keys>::session(a0); }
    fn f929(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SessionRequest> = <mindpace_wire::Keys>::session_request(a0); }
    fn f930(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::SessionReply> = <mindpace_wire::Keys>::session_reply(a0); }
    fn f931(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::StimulusOnset> = <mindpace_wire::Keys>::stimulus(a0); }
    fn f932(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::KeyPress> = <mindpace_wire::Keys>::key_press(a0); }
    fn f933(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::RoverState> = <mindpace_wire::Keys>::rover_state(a0, a1); }
    fn f934(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::RoverCommand> = <mindpace_wire::Keys>::rover_command(a0, a1); }
    fn f935(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::CommandResult> = <mindpace_wire::Keys>::rover_result(a0, a1); }
    fn f936(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::CameraImage> = <mindpace_wire::Keys>::rover_camera(a0, a1); }
    fn f937(a0: mindpace_wire::Id, a1: mindpace_wire::Id) { let _: mindpace_wire::Keys = <mindpace_wire::Keys>::new(a0, a1); }
    fn f938(a0: & mindpace_wire::Keys) { let _: & mindpace_wire::Id = <mindpace_wire::Keys>::site(a0); }
    fn f939(a0: & mindpace_wire::Keys) { let _: & mindpace_wire::Id = <mindpace_wire::Keys>::station(a0); }
    fn f940(a0: & mindpace_wire::Keys) { let _: String = <mindpace_wire::Keys>::site_root(a0); }
    fn f941(a0: & mindpace_wire::Keys) { let _: String = <mindpace_wire::Keys>::station_root(a0); }
    fn f942(a0: & mindpace_wire::Keys, a1: & str) { let _: String = <mindpace_wire::Keys>::rover_root(a0, a1); }
    fn f943(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::Heartbeat> = <mindpace_wire::Keys>::health(a0, a1); }
    fn f944(a0: & mindpace_wire::Keys, a1: & str) { let _: mindpace_wire::Topic<mindpace_wire::Heartbeat> = <mindpace_wire::Keys>::site_health(a0, a1); }
    fn f945(a0: & mindpace_wire::Keys) { let _: mindpace_wire::Topic<mindpace_wire::ClockProbe> = <mindpace_wire::Keys>::clock(a0); }
    const _: () = { use mindpace_wire::Lane; };
    fn f946(it: &mindpace_wire::Lane) { match it { mindpace_wire::Lane::Safety => {  } mindpace_wire::Lane::Control => {  } mindpace_wire::Lane::State => {  } mindpace_wire::Lane::Bulk => {  } } }
    fn f947() where mindpace_wire::Lane: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq {  }
    const _: () = { use mindpace_wire::MapImage; };
    fn f948(it: &mindpace_wire::MapImage) { match it { mindpace_wire::MapImage { origin: f_origin, width_m: f_width_m, height_m: f_height_m, media_type: f_media_type, data: f_data, .. } => { let _: &Option<mindpace_wire::Point> = f_origin; let _: &f64 = f_width_m; let _: &f64 = f_height_m; let _: &String = f_media_type; let _: &prost::bytes::Bytes = f_data; } } }
    fn f949() where mindpace_wire::MapImage: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ModelUpdate; };
    fn f950(it: &mindpace_wire::ModelUpdate) { match it { mindpace_wire::ModelUpdate { id: f_id, model_json: f_model_json, .. } => { let _: &u64 = f_id; let _: &String = f_model_json; } } }
    fn f951() where mindpace_wire::ModelUpdate: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::NodeHealth; };
    fn f952(it: &mindpace_wire::NodeHealth) { match it { mindpace_wire::NodeHealth { heartbeat: f_heartbeat, lost: f_lost, .. } => { let _: &Option<mindpace_wire::Heartbeat> = f_heartbeat; let _: &bool = f_lost; } } }
    fn f953() where mindpace_wire::NodeHealth: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Observation; };
    fn f954(it: &mindpace_wire::Observation) { match it { mindpace_wire::Observation { event: f_event, pace: f_pace, .. } => { let _: &Option<mindpace_wire::Event> = f_event; let _: &Option<mindpace_wire::Pace> = f_pace; } } }
    fn f955() where mindpace_wire::Observation: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Operator; };
    fn f956(it: &mindpace_wire::Operator) { match it { mindpace_wire::Operator::Unspecified => {  } mindpace_wire::Operator::Human => {  } mindpace_wire::Operator::Simulated => {  } _ => {  } } }
    fn f957() where mindpace_wire::Operator: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f958(a0: i32) { let _: bool = <mindpace_wire::Operator>::is_valid(a0); }
    fn f959(a0: i32) { let _: Option<mindpace_wire::Operator> = <mindpace_wire::Operator>::from_i32(a0); }
    fn f960(a0: & mindpace_wire::Operator) { let _: &'static str = <mindpace_wire::Operator>::as_str_name(a0); }
    fn f961(a0: & str) { let _: Option<mindpace_wire::Operator> = <mindpace_wire::Operator>::from_str_name(a0); }
    const _: () = { use mindpace_wire::Options; };
    fn f962(it: &mindpace_wire::Options) { match it { mindpace_wire::Options { options: f_options, .. } => { let _: &Vec<String> = f_options; } } }
    fn f963() where mindpace_wire::Options: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Order; };
    fn f964(it: &mindpace_wire::Order) { match it { mindpace_wire::Order { kind: f_kind, .. } => { let _: &Option<mindpace_wire::order::Kind> = f_kind; } } }
    fn f965() where mindpace_wire::Order: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Outcome; };
    fn f966(it: &mindpace_wire::Outcome) { match it { mindpace_wire::Outcome::Unspecified => {  } mindpace_wire::Outcome::Detected => {  } mindpace_wire::Outcome::Undetected => {  } mindpace_wire::Outcome::Unusable => {  } _ => {  } } }
    fn f967() where mindpace_wire::Outcome: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f968(a0: i32) { let _: bool = <mindpace_wire::Outcome>::is_valid(a0); }
    fn f969(a0: i32) { let _: Option<mindpace_wire::Outcome> = <mindpace_wire::Outcome>::from_i32(a0); }
    fn f970(a0: & mindpace_wire::Outcome) { let _: &'static str = <mindpace_wire::Outcome>::as_str_name(a0); }
    fn f971(a0: & str) { let _: Option<mindpace_wire::Outcome> = <mindpace_wire::Outcome>::from_str_name(a0); }
    fn f972(a0: mindpace_wire::Outcome) { let _: &'static str = <mindpace_wire::Outcome>::word(a0); }
    const _: () = { use mindpace_wire::Overrule; };
    fn f973(it: &mindpace_wire::Overrule) { match it { mindpace_wire::Overrule::Unspecified => {  } mindpace_wire::Overrule::Pause => {  } mindpace_wire::Overrule::Resume => {  } mindpace_wire::Overrule::Slower => {  } mindpace_wire::Overrule::NextNow => {  } _ => {  } } }
    fn f974() where mindpace_wire::Overrule: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f975(a0: i32) { let _: bool = <mindpace_wire::Overrule>::is_valid(a0); }
    fn f976(a0: i32) { let _: Option<mindpace_wire::Overrule> = <mindpace_wire::Overrule>::from_i32(a0); }
    fn f977(a0: & mindpace_wire::Overrule) { let _: &'static str = <mindpace_wire::Overrule>::as_str_name(a0); }
    fn f978(a0: & str) { let _: Option<mindpace_wire::Overrule> = <mindpace_wire::Overrule>::from_str_name(a0); }
    const _: () = { use mindpace_wire::OverrulePacingRequest; };
    fn f979(it: &mindpace_wire::OverrulePacingRequest) { match it { mindpace_wire::OverrulePacingRequest { overrule: f_overrule, .. } => { let _: &i32 = f_overrule; } } }
    fn f980() where mindpace_wire::OverrulePacingRequest: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    fn f981(a0: & mindpace_wire::OverrulePacingRequest) { let _: mindpace_wire::Overrule = <mindpace_wire::OverrulePacingRequest>::overrule(a0); }
    fn f982(a0: & mut mindpace_wire::OverrulePacingRequest, a1: mindpace_wire::Overrule) { let _: () = <mindpace_wire::OverrulePacingRequest>::set_overrule(a0, a1); }
    const _: () = { use mindpace_wire::Pace; };
    fn f983(it: &mindpace_wire::Pace) { match it { mindpace_wire::Pace { interval_s: f_interval_s, min_interval_s: f_min_interval_s, max_interval_s: f_max_interval_s, last_onset_s: f_last_onset_s, .. } => { let _: &f64 = f_interval_s; let _: &f64 = f_min_interval_s; let _: &f64 = f_max_interval_s; let _: &Option<f64> = f_last_onset_s; } } }
    fn f984() where mindpace_wire::Pace: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f985(a0: & mindpace_wire::Pace) { let _: f64 = <mindpace_wire::Pace>::last_onset_s(a0); }
    const _: () = { use mindpace_wire::PlannedStimulus; };
    fn f986(it: &mindpace_wire::PlannedStimulus) { match it { mindpace_wire::PlannedStimulus { id: f_id, planned_s: f_planned_s, duration_s: f_duration_s, picture: f_picture, tone_hz: f_tone_hz, .. } => { let _: &u32 = f_id; let _: &f64 = f_planned_s; let _: &f64 = f_duration_s; let _: &Vec<mindpace_wire::Figure> = f_picture; let _: &f64 = f_tone_hz; } } }
    fn f987() where mindpace_wire::PlannedStimulus: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Point; };
    fn f988(it: &mindpace_wire::Point) { match it { mindpace_wire::Point { x_m: f_x_m, y_m: f_y_m, .. } => { let _: &f64 = f_x_m; let _: &f64 = f_y_m; } } }
    fn f989() where mindpace_wire::Point: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Polygon; };
    fn f990(it: &mindpace_wire::Polygon) { match it { mindpace_wire::Polygon { name: f_name, corners: f_corners, .. } => { let _: &String = f_name; let _: &Vec<mindpace_wire::Point> = f_corners; } } }
    fn f991() where mindpace_wire::Polygon: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Presented; };
    fn f992(it: &mindpace_wire::Presented) { match it { mindpace_wire::Presented { stimulus_id: f_stimulus_id, onset_s: f_onset_s, .. } => { let _: &u32 = f_stimulus_id; let _: &f64 = f_onset_s; } } }
    fn f993() where mindpace_wire::Presented: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Proposal; };
    fn f994(it: &mindpace_wire::Proposal) { match it { mindpace_wire::Proposal { interval_s: f_interval_s, reason: f_reason, jitter_s: f_jitter_s, ignores_eeg: f_ignores_eeg, .. } => { let _: &Option<f64> = f_interval_s; let _: &String = f_reason; let _: &f64 = f_jitter_s; let _: &bool = f_ignores_eeg; } } }
    fn f995() where mindpace_wire::Proposal: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f996(a0: & mindpace_wire::Proposal) { let _: f64 = <mindpace_wire::Proposal>::interval_s(a0); }
    const _: () = { use mindpace_wire::Question; };
    fn f997(it: &mindpace_wire::Question) { match it { mindpace_wire::Question { text: f_text, kind: f_kind, .. } => { let _: &String = f_text; let _: &Option<mindpace_wire::question::Kind> = f_kind; } } }
    fn f998() where mindpace_wire::Question: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Recharge; };
    fn f999(it: &mindpace_wire::Recharge) { match it { mindpace_wire::Recharge { .. } => {  } } }
    fn f1000() where mindpace_wire::Recharge: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ReportDrawnRequest; };
    fn f1001(it: &mindpace_wire::ReportDrawnRequest) { match it { mindpace_wire::ReportDrawnRequest { drawn: f_drawn, presenter_id: f_presenter_id, simulated_p300_gain: f_simulated_p300_gain, .. } => { let _: &Option<mindpace_wire::Drawn> = f_drawn; let _: &String = f_presenter_id; let _: &Option<f64> = f_simulated_p300_gain; } } }
    fn f1002() where mindpace_wire::ReportDrawnRequest: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1003(a0: & mindpace_wire::ReportDrawnRequest) { let _: f64 = <mindpace_wire::ReportDrawnRequest>::simulated_p300_gain(a0); }
    const _: () = { use mindpace_wire::RevealMissedRequest; };
    fn f1004(it: &mindpace_wire::RevealMissedRequest) { match it { mindpace_wire::RevealMissedRequest { .. } => {  } } }
    fn f1005() where mindpace_wire::RevealMissedRequest: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::RoverCommand; };
    fn f1006(it: &mindpace_wire::RoverCommand) { match it { mindpace_wire::RoverCommand { id: f_id, rover_id: f_rover_id, station: f_station, issued_s: f_issued_s, order: f_order, .. } => { let _: &String = f_id; let _: &String = f_rover_id; let _: &String = f_station; let _: &f64 = f_issued_s; let _: &Option<mindpace_wire::Order> = f_order; } } }
    fn f1007() where mindpace_wire::RoverCommand: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::RoverState; };
    fn f1008(it: &mindpace_wire::RoverState) { match it { mindpace_wire::RoverState { id: f_id, name: f_name, colour: f_colour, number: f_number, time_s: f_time_s, position: f_position, heading_rad: f_heading_rad, speed_m_per_s: f_speed_m_per_s, energy: f_energy, activity: f_activity, reason: f_reason, path: f_path, capabilities: f_capabilities, simulated: f_simulated, controlling_station: f_controlling_station, last_commanded_s: f_last_commanded_s, last_sent_message_s: f_last_sent_message_s, last_recharge_s: f_last_recharge_s, max_speed_m_per_s: f_max_speed_m_per_s, max_turn_rad_per_s: f_max_turn_rad_per_s, .. } => { let _: &String = f_id; let _: &String = f_name; let _: &String = f_colour; let _: &u32 = f_number; let _: &f64 = f_time_s; let _: &Option<mindpace_wire::Point> = f_position; let _: &f64 = f_heading_rad; let _: &f64 = f_speed_m_per_s; let _: &Option<f64> = f_energy; let _: &i32 = f_activity; let _: &String = f_reason; let _: &Vec<mindpace_wire::Point> = f_path; let _: &Option<mindpace_wire::Capabilities> = f_capabilities; let _: &bool = f_simulated; let _: &String = f_controlling_station; let _: &Option<f64> = f_last_commanded_s; let _: &Option<f64> = f_last_sent_message_s; let _: &Option<f64> = f_last_recharge_s; let _: &f64 = f_max_speed_m_per_s; let _: &f64 = f_max_turn_rad_per_s; } } }
    fn f1009() where mindpace_wire::RoverState: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1010(a0: & mindpace_wire::RoverState) { let _: f64 = <mindpace_wire::RoverState>::energy(a0); }
    fn f1011(a0: & mindpace_wire::RoverState) { let _: mindpace_wire::Activity = <mindpace_wire::RoverState>::activity(a0); }
    fn f1012(a0: & mut mindpace_wire::RoverState, a1: mindpace_wire::Activity) { let _: () = <mindpace_wire::RoverState>::set_activity(a0, a1); }
    fn f1013(a0: & mindpace_wire::RoverState) { let _: f64 = <mindpace_wire::RoverState>::last_commanded_s(a0); }
    fn f1014(a0: & mindpace_wire::RoverState) { let _: f64 = <mindpace_wire::RoverState>::last_sent_message_s(a0); }
    fn f1015(a0: & mindpace_wire::RoverState) { let _: f64 = <mindpace_wire::RoverState>::last_recharge_s(a0); }
    const _: () = { use mindpace_wire::RunInfo; };
    fn f1016(it: &mindpace_wire::RunInfo) { match it { mindpace_wire::RunInfo { format_version: f_format_version, mindpace_version: f_mindpace_version, started_s: f_started_s, started_at: f_started_at, site: f_site, station: f_station, scenario_toml: f_scenario_toml, operator_name: f_operator_name, simulated_operator: f_simulated_operator, simulated_eeg: f_simulated_eeg, simulated_rovers: f_simulated_rovers, .. } => { let _: &u32 = f_format_version; let _: &String = f_mindpace_version; let _: &f64 = f_started_s; let _: &String = f_started_at; let _: &String = f_site; let _: &String = f_station; let _: &String = f_scenario_toml; let _: &String = f_operator_name; let _: &bool = f_simulated_operator; let _: &bool = f_simulated_eeg; let _: &bool = f_simulated_rovers; } } }
    fn f1017() where mindpace_wire::RunInfo: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Scale; };
    fn f1018(it: &mindpace_wire::Scale) { match it { mindpace_wire::Scale { min: f_min, max: f_max, step: f_step, min_label: f_min_label, max_label: f_max_label, .. } => { let _: &i32 = f_min; let _: &i32 = f_max; let _: &u32 = f_step; let _: &String = f_min_label; let _: &String = f_max_label; } } }
    fn f1019() where mindpace_wire::Scale: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SchedulerReply; };
    fn f1020(it: &mindpace_wire::SchedulerReply) { match it { mindpace_wire::SchedulerReply { request_id: f_request_id, refusal: f_refusal, task_id: f_task_id, .. } => { let _: &String = f_request_id; let _: &String = f_refusal; let _: &u64 = f_task_id; } } }
    fn f1021() where mindpace_wire::SchedulerReply: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SchedulerRequest; };
    fn f1022(it: &mindpace_wire::SchedulerRequest) { match it { mindpace_wire::SchedulerRequest { id: f_id, time_s: f_time_s, action: f_action, .. } => { let _: &String = f_id; let _: &f64 = f_time_s; let _: &Option<mindpace_wire::scheduler_request::Action> = f_action; } } }
    fn f1023() where mindpace_wire::SchedulerRequest: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::ScoredEpoch; };
    fn f1024(it: &mindpace_wire::ScoredEpoch) { match it { mindpace_wire::ScoredEpoch { verdict: f_verdict, traces: f_traces, .. } => { let _: &Option<mindpace_wire::Verdict> = f_verdict; let _: &Option<mindpace_wire::Traces> = f_traces; } } }
    fn f1025() where mindpace_wire::ScoredEpoch: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Selection; };
    fn f1026(it: &mindpace_wire::Selection) { match it { mindpace_wire::Selection { rover_id: f_rover_id, .. } => { let _: &String = f_rover_id; } } }
    fn f1027() where mindpace_wire::Selection: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SendMessage; };
    fn f1028(it: &mindpace_wire::SendMessage) { match it { mindpace_wire::SendMessage { .. } => {  } } }
    fn f1029() where mindpace_wire::SendMessage: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SessionReply; };
    fn f1030(it: &mindpace_wire::SessionReply) { match it { mindpace_wire::SessionReply { request_id: f_request_id, refusal: f_refusal, .. } => { let _: &String = f_request_id; let _: &String = f_refusal; } } }
    fn f1031() where mindpace_wire::SessionReply: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SessionRequest; };
    fn f1032(it: &mindpace_wire::SessionRequest) { match it { mindpace_wire::SessionRequest { step_id: f_step_id, id: f_id, action: f_action, .. } => { let _: &u64 = f_step_id; let _: &String = f_id; let _: &Option<mindpace_wire::session_request::Action> = f_action; } } }
    fn f1033() where mindpace_wire::SessionRequest: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SessionState; };
    fn f1034(it: &mindpace_wire::SessionState) { match it { mindpace_wire::SessionState { step: f_step, can_calibrate: f_can_calibrate, status: f_status, over: f_over, operator_name: f_operator_name, .. } => { let _: &Option<mindpace_wire::Step> = f_step; let _: &bool = f_can_calibrate; let _: &String = f_status; let _: &bool = f_over; let _: &String = f_operator_name; } } }
    fn f1035() where mindpace_wire::SessionState: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Shape; };
    fn f1036(it: &mindpace_wire::Shape) { match it { mindpace_wire::Shape::Unspecified => {  } mindpace_wire::Shape::Square => {  } mindpace_wire::Shape::Circle => {  } mindpace_wire::Shape::Triangle => {  } mindpace_wire::Shape::Diamond => {  } mindpace_wire::Shape::Cross => {  } _ => {  } } }
    fn f1037() where mindpace_wire::Shape: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1038(a0: i32) { let _: bool = <mindpace_wire::Shape>::is_valid(a0); }
    fn f1039(a0: i32) { let _: Option<mindpace_wire::Shape> = <mindpace_wire::Shape>::from_i32(a0); }
    fn f1040(a0: & mindpace_wire::Shape) { let _: &'static str = <mindpace_wire::Shape>::as_str_name(a0); }
    fn f1041(a0: & str) { let _: Option<mindpace_wire::Shape> = <mindpace_wire::Shape>::from_str_name(a0); }
    const _: () = { use mindpace_wire::Showing; };
    fn f1042(it: &mindpace_wire::Showing) { match it { mindpace_wire::Showing { id: f_id, task_id: f_task_id, task_kind: f_task_kind, rover_id: f_rover_id, landmark: f_landmark, kind: f_kind, released_s: f_released_s, onset_s: f_onset_s, duration_s: f_duration_s, traceparent: f_traceparent, .. } => { let _: &u64 = f_id; let _: &u64 = f_task_id; let _: &i32 = f_task_kind; let _: &String = f_rover_id; let _: &u32 = f_landmark; let _: &i32 = f_kind; let _: &f64 = f_released_s; let _: &Option<f64> = f_onset_s; let _: &f64 = f_duration_s; let _: &String = f_traceparent; } } }
    fn f1043() where mindpace_wire::Showing: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1044(a0: & mindpace_wire::Showing) { let _: mindpace_wire::TaskKind = <mindpace_wire::Showing>::task_kind(a0); }
    fn f1045(a0: & mut mindpace_wire::Showing, a1: mindpace_wire::TaskKind) { let _: () = <mindpace_wire::Showing>::set_task_kind(a0, a1); }
    fn f1046(a0: & mindpace_wire::Showing) { let _: mindpace_wire::ShowingKind = <mindpace_wire::Showing>::kind(a0); }
    fn f1047(a0: & mut mindpace_wire::Showing, a1: mindpace_wire::ShowingKind) { let _: () = <mindpace_wire::Showing>::set_kind(a0, a1); }
    fn f1048(a0: & mindpace_wire::Showing) { let _: f64 = <mindpace_wire::Showing>::onset_s(a0); }
    const _: () = { use mindpace_wire::ShowingKind; };
    fn f1049(it: &mindpace_wire::ShowingKind) { match it { mindpace_wire::ShowingKind::Unspecified => {  } mindpace_wire::ShowingKind::First => {  } mindpace_wire::ShowingKind::Repeat => {  } mindpace_wire::ShowingKind::Warning => {  } _ => {  } } }
    fn f1050() where mindpace_wire::ShowingKind: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1051(a0: i32) { let _: bool = <mindpace_wire::ShowingKind>::is_valid(a0); }
    fn f1052(a0: i32) { let _: Option<mindpace_wire::ShowingKind> = <mindpace_wire::ShowingKind>::from_i32(a0); }
    fn f1053(a0: & mindpace_wire::ShowingKind) { let _: &'static str = <mindpace_wire::ShowingKind>::as_str_name(a0); }
    fn f1054(a0: & str) { let _: Option<mindpace_wire::ShowingKind> = <mindpace_wire::ShowingKind>::from_str_name(a0); }
    const _: () = { use mindpace_wire::SignalQuality; };
    fn f1055(it: &mindpace_wire::SignalQuality) { match it { mindpace_wire::SignalQuality { time_s: f_time_s, channels: f_channels, blinks: f_blinks, samples_received: f_samples_received, samples_lost: f_samples_lost, simulated: f_simulated, model_id: f_model_id, .. } => { let _: &f64 = f_time_s; let _: &Vec<mindpace_wire::ChannelQuality> = f_channels; let _: &u64 = f_blinks; let _: &u64 = f_samples_received; let _: &u64 = f_samples_lost; let _: &bool = f_simulated; let _: &u64 = f_model_id; } } }
    fn f1056() where mindpace_wire::SignalQuality: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SimulatedAttention; };
    fn f1057(it: &mindpace_wire::SimulatedAttention) { match it { mindpace_wire::SimulatedAttention { showing_id: f_showing_id, onset_s: f_onset_s, p300_gain: f_p300_gain, .. } => { let _: &u64 = f_showing_id; let _: &f64 = f_onset_s; let _: &f64 = f_p300_gain; } } }
    fn f1058() where mindpace_wire::SimulatedAttention: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Site; };
    fn f1059(it: &mindpace_wire::Site) { match it { mindpace_wire::Site { landmarks: f_landmarks, lander: f_lander, boundary: f_boundary, keep_out: f_keep_out, terrain: f_terrain, rocks: f_rocks, map: f_map, .. } => { let _: &Vec<mindpace_wire::Circle> = f_landmarks; let _: &Option<mindpace_wire::Circle> = f_lander; let _: &Option<mindpace_wire::Polygon> = f_boundary; let _: &Vec<mindpace_wire::Polygon> = f_keep_out; let _: &Option<mindpace_wire::HeightMap> = f_terrain; let _: &Vec<mindpace_wire::Circle> = f_rocks; let _: &Option<mindpace_wire::MapImage> = f_map; } } }
    fn f1060() where mindpace_wire::Site: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::StationState; };
    fn f1061(it: &mindpace_wire::StationState) { match it { mindpace_wire::StationState { time_s: f_time_s, tasks: f_tasks, queue_length: f_queue_length, showing: f_showing, policy: f_policy, interval_s: f_interval_s, reason: f_reason, fallback: f_fallback, paused: f_paused, selected_rover_id: f_selected_rover_id, operator: f_operator, tasks_done: f_tasks_done, task_limit: f_task_limit, finished: f_finished, revision: f_revision, min_interval_s: f_min_interval_s, max_interval_s: f_max_interval_s, scheduler_id: f_scheduler_id, acting_for_s: f_acting_for_s, .. } => { let _: &f64 = f_time_s; let _: &Vec<mindpace_wire::Task> = f_tasks; let _: &u32 = f_queue_length; let _: &Option<mindpace_wire::Showing> = f_showing; let _: &String = f_policy; let _: &f64 = f_interval_s; let _: &String = f_reason; let _: &String = f_fallback; let _: &bool = f_paused; let _: &String = f_selected_rover_id; let _: &i32 = f_operator; let _: &u32 = f_tasks_done; let _: &Option<u32> = f_task_limit; let _: &bool = f_finished; let _: &u64 = f_revision; let _: &f64 = f_min_interval_s; let _: &f64 = f_max_interval_s; let _: &u64 = f_scheduler_id; let _: &f64 = f_acting_for_s; } } }
    fn f1062() where mindpace_wire::StationState: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1063(a0: & mindpace_wire::StationState) { let _: mindpace_wire::Operator = <mindpace_wire::StationState>::operator(a0); }
    fn f1064(a0: & mut mindpace_wire::StationState, a1: mindpace_wire::Operator) { let _: () = <mindpace_wire::StationState>::set_operator(a0, a1); }
    fn f1065(a0: & mindpace_wire::StationState) { let _: u32 = <mindpace_wire::StationState>::task_limit(a0); }
    const _: () = { use mindpace_wire::Step; };
    fn f1066(it: &mindpace_wire::Step) { match it { mindpace_wire::Step { id: f_id, title: f_title, text: f_text, picture: f_picture, questions: f_questions, buttons: f_buttons, electrodes: f_electrodes, block: f_block, result: f_result, .. } => { let _: &u64 = f_id; let _: &String = f_title; let _: &String = f_text; let _: &Vec<mindpace_wire::Figure> = f_picture; let _: &Vec<mindpace_wire::Question> = f_questions; let _: &Vec<String> = f_buttons; let _: &bool = f_electrodes; let _: &Option<mindpace_wire::StimulusBlock> = f_block; let _: &Option<mindpace_wire::CalibrationResult> = f_result; } } }
    fn f1067() where mindpace_wire::Step: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::StepAnswer; };
    fn f1068(it: &mindpace_wire::StepAnswer) { match it { mindpace_wire::StepAnswer { button: f_button, answers: f_answers, .. } => { let _: &u32 = f_button; let _: &Vec<String> = f_answers; } } }
    fn f1069() where mindpace_wire::StepAnswer: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::StimulusBlock; };
    fn f1070(it: &mindpace_wire::StimulusBlock) { match it { mindpace_wire::StimulusBlock { stimuli: f_stimuli, backdrop: f_backdrop, keys: f_keys, start_s: f_start_s, end_s: f_end_s, beside_rovers: f_beside_rovers, .. } => { let _: &Vec<mindpace_wire::PlannedStimulus> = f_stimuli; let _: &Vec<mindpace_wire::Figure> = f_backdrop; let _: &Vec<String> = f_keys; let _: &f64 = f_start_s; let _: &f64 = f_end_s; let _: &bool = f_beside_rovers; } } }
    fn f1071() where mindpace_wire::StimulusBlock: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::StimulusOnset; };
    fn f1072(it: &mindpace_wire::StimulusOnset) { match it { mindpace_wire::StimulusOnset { label: f_label, onset_s: f_onset_s, auditory: f_auditory, key: f_key, .. } => { let _: &String = f_label; let _: &f64 = f_onset_s; let _: &bool = f_auditory; let _: &String = f_key; } } }
    fn f1073() where mindpace_wire::StimulusOnset: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Stop; };
    fn f1074(it: &mindpace_wire::Stop) { match it { mindpace_wire::Stop { .. } => {  } } }
    fn f1075() where mindpace_wire::Stop: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::StopAllRequest; };
    fn f1076(it: &mindpace_wire::StopAllRequest) { match it { mindpace_wire::StopAllRequest { .. } => {  } } }
    fn f1077() where mindpace_wire::StopAllRequest: Send + Sync + Unpin + Clone + Copy + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Submission; };
    fn f1078(it: &mindpace_wire::Submission) { match it { mindpace_wire::Submission { kind: f_kind, rover_id: f_rover_id, landmark: f_landmark, .. } => { let _: &i32 = f_kind; let _: &String = f_rover_id; let _: &u32 = f_landmark; } } }
    fn f1079() where mindpace_wire::Submission: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    fn f1080(a0: & mindpace_wire::Submission) { let _: mindpace_wire::TaskKind = <mindpace_wire::Submission>::kind(a0); }
    fn f1081(a0: & mut mindpace_wire::Submission, a1: mindpace_wire::TaskKind) { let _: () = <mindpace_wire::Submission>::set_kind(a0, a1); }
    const _: () = { use mindpace_wire::SubmitTaskRequest; };
    fn f1082(it: &mindpace_wire::SubmitTaskRequest) { match it { mindpace_wire::SubmitTaskRequest { task: f_task, request_id: f_request_id, .. } => { let _: &Option<mindpace_wire::Submission> = f_task; let _: &String = f_request_id; } } }
    fn f1083() where mindpace_wire::SubmitTaskRequest: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SwitchPolicyRequest; };
    fn f1084(it: &mindpace_wire::SwitchPolicyRequest) { match it { mindpace_wire::SwitchPolicyRequest { policy: f_policy, .. } => { let _: &String = f_policy; } } }
    fn f1085() where mindpace_wire::SwitchPolicyRequest: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SyncClockRequest; };
    fn f1086(it: &mindpace_wire::SyncClockRequest) { match it { mindpace_wire::SyncClockRequest { estimate: f_estimate, .. } => { let _: &Option<mindpace_wire::ClockEstimate> = f_estimate; } } }
    fn f1087() where mindpace_wire::SyncClockRequest: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::SyncClockResponse; };
    fn f1088(it: &mindpace_wire::SyncClockResponse) { match it { mindpace_wire::SyncClockResponse { site_time_s: f_site_time_s, .. } => { let _: &f64 = f_site_time_s; } } }
    fn f1089() where mindpace_wire::SyncClockResponse: Send + Sync + Unpin + Clone + Copy + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Task; };
    fn f1090(it: &mindpace_wire::Task) { match it { mindpace_wire::Task { id: f_id, kind: f_kind, rover_id: f_rover_id, landmark: f_landmark, phase: f_phase, origin: f_origin, created_s: f_created_s, first_shown_s: f_first_shown_s, acknowledged_s: f_acknowledged_s, commanded_s: f_commanded_s, ended_s: f_ended_s, ending: f_ending, reason: f_reason, showings: f_showings, overdue: f_overdue, .. } => { let _: &u64 = f_id; let _: &i32 = f_kind; let _: &String = f_rover_id; let _: &u32 = f_landmark; let _: &i32 = f_phase; let _: &i32 = f_origin; let _: &f64 = f_created_s; let _: &Option<f64> = f_first_shown_s; let _: &Option<f64> = f_acknowledged_s; let _: &Option<f64> = f_commanded_s; let _: &Option<f64> = f_ended_s; let _: &i32 = f_ending; let _: &String = f_reason; let _: &u32 = f_showings; let _: &bool = f_overdue; } } }
    fn f1091() where mindpace_wire::Task: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1092(a0: & mindpace_wire::Task) { let _: mindpace_wire::TaskKind = <mindpace_wire::Task>::kind(a0); }
    fn f1093(a0: & mut mindpace_wire::Task, a1: mindpace_wire::TaskKind) { let _: () = <mindpace_wire::Task>::set_kind(a0, a1); }
    fn f1094(a0: & mindpace_wire::Task) { let _: mindpace_wire::TaskPhase = <mindpace_wire::Task>::phase(a0); }
    fn f1095(a0: & mut mindpace_wire::Task, a1: mindpace_wire::TaskPhase) { let _: () = <mindpace_wire::Task>::set_phase(a0, a1); }
    fn f1096(a0: & mindpace_wire::Task) { let _: mindpace_wire::TaskOrigin = <mindpace_wire::Task>::origin(a0); }
    fn f1097(a0: & mut mindpace_wire::Task, a1: mindpace_wire::TaskOrigin) { let _: () = <mindpace_wire::Task>::set_origin(a0, a1); }
    fn f1098(a0: & mindpace_wire::Task) { let _: f64 = <mindpace_wire::Task>::first_shown_s(a0); }
    fn f1099(a0: & mindpace_wire::Task) { let _: f64 = <mindpace_wire::Task>::acknowledged_s(a0); }
    fn f1100(a0: & mindpace_wire::Task) { let _: f64 = <mindpace_wire::Task>::commanded_s(a0); }
    fn f1101(a0: & mindpace_wire::Task) { let _: f64 = <mindpace_wire::Task>::ended_s(a0); }
    fn f1102(a0: & mindpace_wire::Task) { let _: mindpace_wire::TaskEnding = <mindpace_wire::Task>::ending(a0); }
    fn f1103(a0: & mut mindpace_wire::Task, a1: mindpace_wire::TaskEnding) { let _: () = <mindpace_wire::Task>::set_ending(a0, a1); }
    const _: () = { use mindpace_wire::TaskEnding; };
    fn f1104(it: &mindpace_wire::TaskEnding) { match it { mindpace_wire::TaskEnding::Unspecified => {  } mindpace_wire::TaskEnding::Done => {  } mindpace_wire::TaskEnding::Cancelled => {  } mindpace_wire::TaskEnding::Failed => {  } _ => {  } } }
    fn f1105() where mindpace_wire::TaskEnding: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1106(a0: i32) { let _: bool = <mindpace_wire::TaskEnding>::is_valid(a0); }
    fn f1107(a0: i32) { let _: Option<mindpace_wire::TaskEnding> = <mindpace_wire::TaskEnding>::from_i32(a0); }
    fn f1108(a0: & mindpace_wire::TaskEnding) { let _: &'static str = <mindpace_wire::TaskEnding>::as_str_name(a0); }
    fn f1109(a0: & str) { let _: Option<mindpace_wire::TaskEnding> = <mindpace_wire::TaskEnding>::from_str_name(a0); }
    const _: () = { use mindpace_wire::TaskKind; };
    fn f1110(it: &mindpace_wire::TaskKind) { match it { mindpace_wire::TaskKind::Unspecified => {  } mindpace_wire::TaskKind::SendMessage => {  } mindpace_wire::TaskKind::GoToLandmark => {  } mindpace_wire::TaskKind::Recharge => {  } _ => {  } } }
    fn f1111() where mindpace_wire::TaskKind: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1112(a0: i32) { let _: bool = <mindpace_wire::TaskKind>::is_valid(a0); }
    fn f1113(a0: i32) { let _: Option<mindpace_wire::TaskKind> = <mindpace_wire::TaskKind>::from_i32(a0); }
    fn f1114(a0: & mindpace_wire::TaskKind) { let _: &'static str = <mindpace_wire::TaskKind>::as_str_name(a0); }
    fn f1115(a0: & str) { let _: Option<mindpace_wire::TaskKind> = <mindpace_wire::TaskKind>::from_str_name(a0); }
    fn f1116(a0: mindpace_wire::TaskKind) { let _: &'static str = <mindpace_wire::TaskKind>::word(a0); }
    const _: () = { use mindpace_wire::TaskOrigin; };
    fn f1117(it: &mindpace_wire::TaskOrigin) { match it { mindpace_wire::TaskOrigin::Unspecified => {  } mindpace_wire::TaskOrigin::Random => {  } mindpace_wire::TaskOrigin::Submitted => {  } mindpace_wire::TaskOrigin::LowEnergy => {  } _ => {  } } }
    fn f1118() where mindpace_wire::TaskOrigin: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1119(a0: i32) { let _: bool = <mindpace_wire::TaskOrigin>::is_valid(a0); }
    fn f1120(a0: i32) { let _: Option<mindpace_wire::TaskOrigin> = <mindpace_wire::TaskOrigin>::from_i32(a0); }
    fn f1121(a0: & mindpace_wire::TaskOrigin) { let _: &'static str = <mindpace_wire::TaskOrigin>::as_str_name(a0); }
    fn f1122(a0: & str) { let _: Option<mindpace_wire::TaskOrigin> = <mindpace_wire::TaskOrigin>::from_str_name(a0); }
    const _: () = { use mindpace_wire::TaskPhase; };
    fn f1123(it: &mindpace_wire::TaskPhase) { match it { mindpace_wire::TaskPhase::Unspecified => {  } mindpace_wire::TaskPhase::Queued => {  } mindpace_wire::TaskPhase::Shown => {  } mindpace_wire::TaskPhase::Running => {  } mindpace_wire::TaskPhase::Ended => {  } _ => {  } } }
    fn f1124() where mindpace_wire::TaskPhase: Send + Sync + Unpin + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::cmp::PartialOrd + std::cmp::Ord + Default + std::convert::TryFrom<i32> {  }
    fn f1125(a0: i32) { let _: bool = <mindpace_wire::TaskPhase>::is_valid(a0); }
    fn f1126(a0: i32) { let _: Option<mindpace_wire::TaskPhase> = <mindpace_wire::TaskPhase>::from_i32(a0); }
    fn f1127(a0: & mindpace_wire::TaskPhase) { let _: &'static str = <mindpace_wire::TaskPhase>::as_str_name(a0); }
    fn f1128(a0: & str) { let _: Option<mindpace_wire::TaskPhase> = <mindpace_wire::TaskPhase>::from_str_name(a0); }
    const _: () = { use mindpace_wire::Topic; };
    fn f1129<M>(it: &mindpace_wire::Topic<M>) { match it { mindpace_wire::Topic { .. } => {  } } }
    fn f1130<M>(a0: & mindpace_wire::Topic<M>, a1: & str, a2: prost::bytes::Bytes) where M: prost::Message + Default { let _: Option<M> = <mindpace_wire::Topic<M>>::decode(a0, a1, a2); }
    fn f1131<M>(a0: & mindpace_wire::Topic<M>) { let _: & str = <mindpace_wire::Topic<M>>::key(a0); }
    fn f1132<M>(a0: & mindpace_wire::Topic<M>) { let _: mindpace_wire::Lane = <mindpace_wire::Topic<M>>::lane(a0); }
    const _: () = { use mindpace_wire::Traces; };
    fn f1133(it: &mindpace_wire::Traces) { match it { mindpace_wire::Traces { start_s: f_start_s, sample_rate_hz: f_sample_rate_hz, channels: f_channels, samples: f_samples, .. } => { let _: &f64 = f_start_s; let _: &f64 = f_sample_rate_hz; let _: &Vec<String> = f_channels; let _: &Vec<f32> = f_samples; } } }
    fn f1134() where mindpace_wire::Traces: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Update; };
    fn f1135(it: &mindpace_wire::Update) { match it { mindpace_wire::Update { time_s: f_time_s, welcome: f_welcome, station: f_station, rovers: f_rovers, events: f_events, alarms: f_alarms, nodes: f_nodes, presenter_id: f_presenter_id, quality: f_quality, traces: f_traces, epochs: f_epochs, camera: f_camera, session: f_session, .. } => { let _: &f64 = f_time_s; let _: &Option<mindpace_wire::Welcome> = f_welcome; let _: &Option<mindpace_wire::StationState> = f_station; let _: &Vec<mindpace_wire::RoverState> = f_rovers; let _: &Vec<mindpace_wire::Event> = f_events; let _: &Vec<mindpace_wire::Alarm> = f_alarms; let _: &Vec<mindpace_wire::NodeHealth> = f_nodes; let _: &String = f_presenter_id; let _: &Option<mindpace_wire::SignalQuality> = f_quality; let _: &Vec<mindpace_wire::Traces> = f_traces; let _: &Vec<mindpace_wire::ScoredEpoch> = f_epochs; let _: &Option<mindpace_wire::CameraImage> = f_camera; let _: &Option<mindpace_wire::SessionState> = f_session; } } }
    fn f1136() where mindpace_wire::Update: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Verdict; };
    fn f1137(it: &mindpace_wire::Verdict) { match it { mindpace_wire::Verdict { showing_id: f_showing_id, onset_s: f_onset_s, outcome: f_outcome, score: f_score, probability: f_probability, reason: f_reason, rates: f_rates, completed_s: f_completed_s, .. } => { let _: &u64 = f_showing_id; let _: &f64 = f_onset_s; let _: &i32 = f_outcome; let _: &Option<f64> = f_score; let _: &Option<f64> = f_probability; let _: &String = f_reason; let _: &Option<mindpace_wire::DetectorRates> = f_rates; let _: &Option<f64> = f_completed_s; } } }
    fn f1138() where mindpace_wire::Verdict: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    fn f1139(a0: & mindpace_wire::Verdict) { let _: mindpace_wire::Outcome = <mindpace_wire::Verdict>::outcome(a0); }
    fn f1140(a0: & mut mindpace_wire::Verdict, a1: mindpace_wire::Outcome) { let _: () = <mindpace_wire::Verdict>::set_outcome(a0, a1); }
    fn f1141(a0: & mindpace_wire::Verdict) { let _: f64 = <mindpace_wire::Verdict>::score(a0); }
    fn f1142(a0: & mindpace_wire::Verdict) { let _: f64 = <mindpace_wire::Verdict>::probability(a0); }
    fn f1143(a0: & mindpace_wire::Verdict) { let _: f64 = <mindpace_wire::Verdict>::completed_s(a0); }
    const _: () = { use mindpace_wire::WatchRequest; };
    fn f1144(it: &mindpace_wire::WatchRequest) { match it { mindpace_wire::WatchRequest { signal: f_signal, camera_rover_id: f_camera_rover_id, .. } => { let _: &bool = f_signal; let _: &String = f_camera_rover_id; } } }
    fn f1145() where mindpace_wire::WatchRequest: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::Welcome; };
    fn f1146(it: &mindpace_wire::Welcome) { match it { mindpace_wire::Welcome { site_name: f_site_name, station: f_station, site: f_site, console: f_console, speed: f_speed, eeg_source: f_eeg_source, simulated_eeg: f_simulated_eeg, role: f_role, policies: f_policies, .. } => { let _: &String = f_site_name; let _: &String = f_station; let _: &Option<mindpace_wire::Site> = f_site; let _: &Option<mindpace_wire::ConsoleSettings> = f_console; let _: &f64 = f_speed; let _: &String = f_eeg_source; let _: &bool = f_simulated_eeg; let _: &String = f_role; let _: &Vec<String> = f_policies; } } }
    fn f1147() where mindpace_wire::Welcome: Send + Sync + Unpin + Clone + PartialEq + prost::Message + Default + std::fmt::Debug {  }
    const _: () = { use mindpace_wire::event::What; };
    fn f1148(it: &mindpace_wire::event::What) { match it { mindpace_wire::event::What::Created { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Released { 0: f_0 } => { let _: &mindpace_wire::Showing = f_0; } mindpace_wire::event::What::Shown { 0: f_0 } => { let _: &mindpace_wire::Showing = f_0; } mindpace_wire::event::What::Verdict { 0: f_0 } => { let _: &mindpace_wire::Verdict = f_0; } mindpace_wire::event::What::Acknowledged { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Missed { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Commanded { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Arrived { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Overdue { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Ended { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } mindpace_wire::event::What::Decision { 0: f_0 } => { let _: &mindpace_wire::Decision = f_0; } mindpace_wire::event::What::Selected { 0: f_0 } => { let _: &mindpace_wire::Selection = f_0; } mindpace_wire::event::What::Overruled { 0: f_0 } => { let _: &i32 = f_0; } mindpace_wire::event::What::HandedOver { 0: f_0 } => { let _: &i32 = f_0; } mindpace_wire::event::What::PolicyStarted { 0: f_0 } => { let _: &String = f_0; } mindpace_wire::event::What::RevealedMissed { 0: f_0 } => { let _: &bool = f_0; } mindpace_wire::event::What::Returned { 0: f_0 } => { let _: &mindpace_wire::Task = f_0; } _ => {  } } }
    fn f1149() where mindpace_wire::event::What: Send + Sync + Unpin + Clone + PartialEq + std::fmt::Debug {  }
    fn f1150(a0: & mindpace_wire::event::What, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::event::What>::encode(a0, a1); }
    fn f1151(a0: & mut Option<mindpace_wire::event::What>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::event::What>::merge(a0, a1, a2, a3, a4); }
    fn f1152(a0: & mindpace_wire::event::What) { let _: usize = <mindpace_wire::event::What>::encoded_len(a0); }
    const _: () = { use mindpace_wire::figure::Kind; };
    fn f1153(it: &mindpace_wire::figure::Kind) { match it { mindpace_wire::figure::Kind::Shape { 0: f_0 } => { let _: &i32 = f_0; } mindpace_wire::figure::Kind::Text { 0: f_0 } => { let _: &String = f_0; } mindpace_wire::figure::Kind::TaskIcon { 0: f_0 } => { let _: &i32 = f_0; } _ => {  } } }
    fn f1154() where mindpace_wire::figure::Kind: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + std::fmt::Debug {  }
    fn f1155(a0: & mindpace_wire::figure::Kind, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::figure::Kind>::encode(a0, a1); }
    fn f1156(a0: & mut Option<mindpace_wire::figure::Kind>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::figure::Kind>::merge(a0, a1, a2, a3, a4); }
    fn f1157(a0: & mindpace_wire::figure::Kind) { let _: usize = <mindpace_wire::figure::Kind>::encoded_len(a0); }
    const _: () = { use mindpace_wire::gateway_client::GatewayClient; };
    const _: () = { use mindpace_wire::gateway_server::Gateway; };
    struct T1158<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_wire::gateway_server::Gateway for T1158<X> { type WatchStream = tonic::codegen::tokio_stream::Empty<std::result::Result<mindpace_wire::Update, tonic::Status>>; fn watch<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::WatchRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<Self::WatchStream>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn sync_clock<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::SyncClockRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::SyncClockResponse>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn claim_presenter<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::ClaimPresenterRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::ClaimPresenterResponse>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn report_drawn<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::ReportDrawnRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn select_rover<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::Selection>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn command_rover<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::CommandRoverRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn stop_all<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::StopAllRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn submit_task<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::SubmitTaskRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn cancel_task<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::CancelTaskRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn overrule_pacing<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::OverrulePacingRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn reveal_missed<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::RevealMissedRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn act_in_session<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::SessionRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn switch_policy<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::SwitchPolicyRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } fn hand_over<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<mindpace_wire::HandOverRequest>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<mindpace_wire::Confirmation>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } }
    const _: () = { use mindpace_wire::gateway_server::GatewayServer; };
    const _: () = { use mindpace_wire::gateway_server::SERVICE_NAME; };
    const _: () = { use mindpace_wire::message_type_of; };
    fn f1159(a0: & str) { let _: Option<&'static str> = mindpace_wire::message_type_of(a0); }
    const _: () = { use mindpace_wire::order::Kind; };
    fn f1160(it: &mindpace_wire::order::Kind) { match it { mindpace_wire::order::Kind::FollowPath { 0: f_0 } => { let _: &mindpace_wire::FollowPath = f_0; } mindpace_wire::order::Kind::HandDrive { 0: f_0 } => { let _: &mindpace_wire::HandDrive = f_0; } mindpace_wire::order::Kind::Stop { 0: f_0 } => { let _: &mindpace_wire::Stop = f_0; } mindpace_wire::order::Kind::Recharge { 0: f_0 } => { let _: &mindpace_wire::Recharge = f_0; } mindpace_wire::order::Kind::SendMessage { 0: f_0 } => { let _: &mindpace_wire::SendMessage = f_0; } _ => {  } } }
    fn f1161() where mindpace_wire::order::Kind: Send + Sync + Unpin + Clone + PartialEq + std::fmt::Debug {  }
    fn f1162(a0: & mindpace_wire::order::Kind, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::order::Kind>::encode(a0, a1); }
    fn f1163(a0: & mut Option<mindpace_wire::order::Kind>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::order::Kind>::merge(a0, a1, a2, a3, a4); }
    fn f1164(a0: & mindpace_wire::order::Kind) { let _: usize = <mindpace_wire::order::Kind>::encoded_len(a0); }
    const _: () = { use mindpace_wire::policy_client::PolicyClient; };
    const _: () = { use mindpace_wire::policy_server::Policy; };
    struct T1165<X>(std::marker::PhantomData<fn() -> X>);
    impl<X: 'static> mindpace_wire::policy_server::Policy for T1165<X> { type PaceStream = tonic::codegen::tokio_stream::Empty<std::result::Result<mindpace_wire::Proposal, tonic::Status>>; fn pace<'life0, 'async_trait>(self: &'life0 Self, _: tonic::Request<tonic::Streaming<mindpace_wire::Observation>>) -> std::pin::Pin<Box<dyn std::future::Future<Output = std::result::Result<tonic::Response<Self::PaceStream>, tonic::Status>> + Send + 'async_trait>> where Self: 'async_trait, 'life0: 'async_trait { loop {} } }
    const _: () = { use mindpace_wire::policy_server::PolicyServer; };
    const _: () = { use mindpace_wire::policy_server::SERVICE_NAME; };
    const _: () = { use mindpace_wire::question::Kind; };
    fn f1166(it: &mindpace_wire::question::Kind) { match it { mindpace_wire::question::Kind::Options { 0: f_0 } => { let _: &mindpace_wire::Options = f_0; } mindpace_wire::question::Kind::Scale { 0: f_0 } => { let _: &mindpace_wire::Scale = f_0; } mindpace_wire::question::Kind::NumberUpTo { 0: f_0 } => { let _: &u32 = f_0; } mindpace_wire::question::Kind::GridSide { 0: f_0 } => { let _: &u32 = f_0; } mindpace_wire::question::Kind::TextUpTo { 0: f_0 } => { let _: &u32 = f_0; } _ => {  } } }
    fn f1167() where mindpace_wire::question::Kind: Send + Sync + Unpin + Clone + PartialEq + Eq + std::hash::Hash + std::fmt::Debug {  }
    fn f1168(a0: & mindpace_wire::question::Kind, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::question::Kind>::encode(a0, a1); }
    fn f1169(a0: & mut Option<mindpace_wire::question::Kind>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::question::Kind>::merge(a0, a1, a2, a3, a4); }
    fn f1170(a0: & mindpace_wire::question::Kind) { let _: usize = <mindpace_wire::question::Kind>::encoded_len(a0); }
    const _: () = { use mindpace_wire::scheduler_request::Action; };
    fn f1171(it: &mindpace_wire::scheduler_request::Action) { match it { mindpace_wire::scheduler_request::Action::Drawn { 0: f_0 } => { let _: &mindpace_wire::Drawn = f_0; } mindpace_wire::scheduler_request::Action::Select { 0: f_0 } => { let _: &mindpace_wire::Selection = f_0; } mindpace_wire::scheduler_request::Action::Submit { 0: f_0 } => { let _: &mindpace_wire::Submission = f_0; } mindpace_wire::scheduler_request::Action::CancelTaskId { 0: f_0 } => { let _: &u64 = f_0; } mindpace_wire::scheduler_request::Action::Overrule { 0: f_0 } => { let _: &i32 = f_0; } mindpace_wire::scheduler_request::Action::SwitchPolicy { 0: f_0 } => { let _: &String = f_0; } mindpace_wire::scheduler_request::Action::HandOver { 0: f_0 } => { let _: &i32 = f_0; } mindpace_wire::scheduler_request::Action::RevealMissed { 0: f_0 } => { let _: &bool = f_0; } _ => {  } } }
    fn f1172() where mindpace_wire::scheduler_request::Action: Send + Sync + Unpin + Clone + PartialEq + std::fmt::Debug {  }
    fn f1173(a0: & mindpace_wire::scheduler_request::Action, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::scheduler_request::Action>::encode(a0, a1); }
    fn f1174(a0: & mut Option<mindpace_wire::scheduler_request::Action>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::scheduler_request::Action>::merge(a0, a1, a2, a3, a4); }
    fn f1175(a0: & mindpace_wire::scheduler_request::Action) { let _: usize = <mindpace_wire::scheduler_request::Action>::encoded_len(a0); }
    const _: () = { use mindpace_wire::session_request::Action; };
    fn f1176(it: &mindpace_wire::session_request::Action) { match it { mindpace_wire::session_request::Action::Calibrate { 0: f_0 } => { let _: &bool = f_0; } mindpace_wire::session_request::Action::Answer { 0: f_0 } => { let _: &mindpace_wire::StepAnswer = f_0; } mindpace_wire::session_request::Action::Presented { 0: f_0 } => { let _: &mindpace_wire::Presented = f_0; } mindpace_wire::session_request::Action::KeyPress { 0: f_0 } => { let _: &mindpace_wire::KeyPress = f_0; } _ => {  } } }
    fn f1177() where mindpace_wire::session_request::Action: Send + Sync + Unpin + Clone + PartialEq + std::fmt::Debug {  }
    fn f1178(a0: & mindpace_wire::session_request::Action, a1: & mut impl prost::bytes::BufMut) { let _: () = <mindpace_wire::session_request::Action>::encode(a0, a1); }
    fn f1179(a0: & mut Option<mindpace_wire::session_request::Action>, a1: u32, a2: prost::encoding::WireType, a3: & mut impl prost::bytes::Buf, a4: prost::encoding::DecodeContext) { let _: std::result::Result<(), prost::DecodeError> = <mindpace_wire::session_request::Action>::merge(a0, a1, a2, a3, a4); }
    fn f1180(a0: & mindpace_wire::session_request::Action) { let _: usize = <mindpace_wire::session_request::Action>::encoded_len(a0); }
}
