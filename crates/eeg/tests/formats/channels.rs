//! What channels carry, as every format and every live stream decides it.

use mindpace_eeg::{ChannelLayout, StatedChannel};

/// Takes channels as `name/type/unit`, with commas between them and any part left out.
fn layout(channels: &str, unit: Option<&str>) -> ChannelLayout {
    let stated = channels.split(',').map(|channel| {
        let mut parts = channel.split('/');
        let [name, type_name, unit] = [(); 3].map(|()| parts.next().unwrap_or_default());
        StatedChannel::new(name, type_name, unit)
    });
    ChannelLayout::of_lsl_stream("Cap", stated.collect(), unit)
}

fn types(channels: &str) -> String {
    let details = layout(channels, None).details;
    let names = details.iter().map(|it| it.channel_type.bids_name());
    names.collect::<Vec<_>>().join(" ")
}

#[test]
fn motion_quality_and_bookkeeping_are_not_eeg_in_any_spelling() {
    let others = "CQ.AF3,EQ.AF3,RawCq,AccelX,GyroX,GYROY,Gyroscope Z,acc_x,MOT.Q0,Battery Level,\
                  BatteryStatus,Validation Indicator,Timestamp,Interpolate,HSI_TP9,Alpha_TP9,Imp Cz";
    for name in others.split(',') {
        assert_eq!(types(&format!("EEG 1,{name}")), "EEG MISC", "{name}");
    }
}

#[test]
fn a_stated_type_decides_unless_it_calls_plain_bookkeeping_eeg() {
    assert_eq!(
        types("1/EEG,2/EOG,3/Markers,4/Accelerometer,5/Tilt,Fp1/VEOG,Counter/EEG,EXG1/EEG"),
        "EEG EOG TRIG MISC MISC EOG MISC EEG"
    );
    assert_eq!(types("Cz/misc,Pz/misc,ECG/misc"), "EEG EEG ECG");
    assert_eq!(types("A/Signal,B/Signal"), "EEG EEG");
}

#[test]
fn names_of_electrodes_speak_against_names_of_other_sorts() {
    assert_eq!(
        types("Fz,Cz,Focus,Cz_std,Pz_filtered,Ch5,B17"),
        "EEG EEG MISC MISC EEG EEG EEG"
    );
    assert!(layout("Fz,Cz,Focus", None).warnings[0].contains("not taken as EEG: Focus"));
    assert_eq!(types("MiPf,LLPf,A1,A2"), "EEG EEG EEG EEG");
    assert_eq!(types("Fz/EEG,Cz/EEG,Nose/EEG"), "EEG EEG EEG");
}

#[test]
fn a_unit_that_is_no_voltage_tells_a_sensor_only_beside_other_units() {
    assert_eq!(types("Ch1//uV,Ch2//g"), "EEG MISC");
    assert_eq!(types("Cz//counts,Pz//counts"), "EEG EEG");
    assert!(layout("Cz//counts", None).warnings[0].contains("--unit"));
}

#[test]
fn a_given_unit_replaces_the_voltages_of_a_live_stream_and_nothing_else() {
    let layout = layout("Cz//microvolts,VEOG,Counter,TRG//uV,Ch5//g", Some("V"));
    assert_eq!(layout.factors, [1e6, 1e6, 1.0, 1.0, 1.0]);
    let units: Vec<&str> = layout.details.iter().map(|it| it.unit.as_str()).collect();
    assert_eq!(units, ["µV", "µV", "", "", "g"]);
}

#[test]
fn a_layout_comes_back_from_its_types_and_units() {
    let sent = layout("1/EEG/mV,2/EOG,3/Resp/cm,4/Stim", None);
    let names: Vec<String> = sent.channels.iter().map(|it| it.name.clone()).collect();
    let described = (sent.details.iter()).map(|it| (it.channel_type.bids_name(), it.unit.as_str()));
    let received = ChannelLayout::of_described(&names, described);
    assert_eq!(
        (received.channels, received.details),
        (sent.channels, sent.details)
    );
}
