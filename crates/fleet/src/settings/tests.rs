use super::*;

fn error_of(change: impl FnOnce(&mut RoverSettings)) -> String {
    let mut rovers = [RoverSettings::default(), RoverSettings::default()];
    change(&mut rovers[1]);
    roster(&rovers, &SiteSettings::default())
        .unwrap_err()
        .to_string()
}

fn vehicle(broker: &str) -> Vda5050Settings {
    Vda5050Settings {
        broker: broker.into(),
        manufacturer: "acme".into(),
        serial_number: "7".into(),
        ..Vda5050Settings::default()
    }
}

#[test]
fn a_count_stands_for_numbered_rovers_and_a_name_is_any_text() {
    let named = RoverSettings {
        name: Some("<b>Żuk / *".into()),
        ..RoverSettings::default()
    };
    let rovers = [RoverSettings::simulated(999), vec![named]].concat();
    let specs = roster(&rovers, &SiteSettings::default()).unwrap();
    assert_eq!(
        (specs[1].id.as_str(), specs[1].name.as_str()),
        ("rover-2", "Rover 2")
    );
    assert_eq!(
        (specs[999].id.as_str(), specs[999].name.as_str()),
        ("rover-1000", "<b>Żuk / *")
    );
    assert_ne!(specs[0].colour, specs[1].colour);
}

#[test]
fn an_error_names_the_key_the_value_and_what_is_allowed() {
    assert_eq!(
        error_of(|rover| rover.max_speed_m_per_s = f64::NAN),
        "rovers[1].max_speed_m_per_s is NaN, but must be from 0.01 to 5"
    );
    assert!(error_of(|rover| rover.count = u32::MAX).contains("1 to 1000"));
    assert!(error_of(|rover| rover.id = Some("rover-1".into())).contains("unlike"));
    assert!(error_of(|rover| rover.id = Some("a/*".into())).contains("rovers[1].id"));
    assert!(error_of(|rover| rover.colour = Some("red".into())).contains("colour"));
    assert!(
        error_of(|rover| rover.ros2.get_or_insert_default().odometry = "**".into())
            .contains("ros2.odometry")
    );
}

#[test]
fn a_landmark_beyond_the_boundary_is_refused() {
    let mut site = SiteSettings::default();
    assert_eq!(site.validate(), Ok(()));
    site.landmarks[2].at_m = [60.0, 0.0];
    assert_eq!(site.validate().unwrap_err().key, "site.landmarks[2].at_m");
}

#[test]
fn a_broker_is_parsed_and_a_password_in_it_is_refused_unprinted() {
    assert_eq!(vehicle("mqtt://hall").address(), Ok(("hall", 1883, false)));
    assert_eq!(
        vehicle("mqtts://[::1]:99/").address(),
        Ok(("[::1]", 99, true))
    );
    for broker in [
        "",
        "hall",
        "ws://hall",
        "mqtt://",
        "mqtt://hall:x",
        "mqtt://hall/a",
    ] {
        assert!(vehicle(broker).address().is_err(), "{broker}");
    }
    let error = error_of(|rover| rover.vda5050 = Some(vehicle("mqtt://me:secret@hall")));
    assert!(
        error.contains("password_file") && !error.contains("secret"),
        "{error}"
    );
    assert!(
        error_of(|rover| rover.vda5050 = Some(vehicle("mqtts://hall")))
            .contains("ca_file is missing")
    );
}
