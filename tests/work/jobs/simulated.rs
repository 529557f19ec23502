use super::site;
use crate::common::{json, mindpace, refusal};

#[test]
fn a_simulated_shift_lasts_until_its_list_is_done_across_a_change_of_the_clocks() {
    let folder = site(
        "name,place,needs,start,due,every,question,options,rover
Night round,Shed,,2026-03-29 00:30,,2h
Heat,Inverter 3,thermal camera,,,,Too hot?,Yes|No
Hurried,Gate,,2026-03-29 00:30,2026-03-29 00:30:01
Morning,Gate,,29.3.2026 6:00,29.3.2026 7:00,,,,HOT",
    );
    for autonomy in ["manual", "auto"] {
        let mut simulate = mindpace(folder.path());
        simulate.args([
            "simulate",
            "scenario.toml",
            "--job-list",
            "jobs.csv",
            "--json",
        ]);
        simulate.args([
            "--seeds",
            "1",
            "--vary",
            &format!("tasks.autonomy={autonomy}"),
        ]);
        let row = &json(&mut simulate)["results"][0];
        // The round comes at 00:30, 03:30 and 05:30, since the night is an hour short.
        let counts = ["tasks_done", "tasks_failed", "jobs_late"].map(|key| row[key].as_f64());
        assert_eq!(counts, [Some(6.0), Some(0.0), Some(1.0)], "{row}");
        let hours = row["duration_s"].as_f64().unwrap() / 3600.0;
        assert!((4.5..4.6).contains(&hours), "{hours}");
    }
}

#[test]
fn a_bad_list_is_refused_by_line_before_anything_runs() {
    let folder = site("name,place,needs,start\nA,Gate\nB,Gatte\nC,Gate,wings\nD,Gate,,03/04/2026");
    for command in [&["simulate"][..], &["run", "--headless"]] {
        let flags = ["scenario.toml", "--job-list", "jobs.csv"];
        let told = refusal(mindpace(folder.path()).args(command).args(flags));
        for cause in [
            "line 3: there is no place named \"Gatte\"; did you mean \"Gate\"",
            "line 4: no rover can",
            "line 5: ",
            "ambiguous",
        ] {
            assert!(told.contains(cause), "{told}");
        }
    }
    assert!(!folder.path().join("runs").exists());
}
