use super::*;

const CLEAN: &str = "name,place,priority,start,due,every,question,options,needs
Inspect 1,Tor S\u{fc}d,1.5,2026-03-25 08:00,2026-03-25 09:30,2h,How many?,1|2|3|4,camera|brush
\"Inspect 2, north\",Inverter 3,,,,,,,
";
/// 4 March 2026, at 06:00 in Zurich.
const NOW_S: f64 = 1_772_600_400.0;

fn site() -> Site {
    Site {
        time_zone: "Europe/Zurich".into(),
        ..Site::default()
    }
}

fn read_at(table: &[u8], now_s: Option<f64>) -> Result<Vec<Job>, String> {
    let list = ListedJobs::read(
        table,
        "jobs.csv",
        &site(),
        now_s.map(SiteTime::from_seconds),
    );
    let list = list.map_err(|error| error.to_string())?;
    let faults = list.faults.clone().into_result("jobs.csv");
    faults.map_err(|error| error.to_string())?;
    let unlined = |job: &Job| Job {
        line: 0,
        ..job.clone()
    };
    Ok(list.jobs().iter().map(unlined).collect())
}

fn read(table: &str) -> Result<Vec<Job>, String> {
    read_at(table.as_bytes(), Some(NOW_S))
}

#[test]
fn a_list_reads_alike_however_it_was_saved() {
    let clean = read(CLEAN).unwrap();
    let (first, question) = (&clean[0], clean[0].question.clone().unwrap());
    assert_eq!(
        (first.priority, first.start_s, first.due_s),
        (1.5, Some(1_774_422_000.0), Some(1_774_427_400.0))
    );
    assert_eq!(question.options, ["1", "2", "3", "4"]);
    assert_eq!(first.needs, ["camera", "brush"]);
    assert_eq!(clean[1].name, "Inspect 2, north");

    let german = "sep=;\r\nRound of Monday, north\r\n\r\n\
        NAME;Place;Priority;Start;Deadline;Every;Question;Options;Needs;Notes\r\n\
        Inspect 1;Tor S\u{fc}d;1,5;25.03.2026 08:00;9:30;120 min;How many?;1 | 2 | 3 | 4;camera, brush;x\r\n\
        ;;;;;;;;;\r\nInspect 2, north;Inverter 3;-;n/a\r\n";
    let american = "Start date\tStart time\tDue\tJob\tLocation\tPriority\tRepeat\tQuestion\tAnswers\tSkills\n\
        3/25/26\t8:00 AM\t3/25/2026 9:30 AM\tInspect 1\tTor S\u{fc}d\t1.50\tevery 2 hours\tHow many?\t1|2|3|4\tcamera;brush\n\
        \t\t\tInspect 2, north\tInverter 3";
    for text in [CLEAN, german, american] {
        let utf16 = [0xfeff].into_iter().chain(text.encode_utf16());
        let encodings: [Vec<u8>; 4] = [
            text.into(),
            format!("\u{feff}{text}").into(),
            utf16.flat_map(u16::to_le_bytes).collect(),
            text.chars().map(|c| c as u8).collect(),
        ];
        for bytes in encodings {
            assert_eq!(read_at(&bytes, Some(NOW_S)).as_ref(), Ok(&clean), "{text}");
        }
    }
}

#[test]
fn an_id_comes_from_the_content_and_the_date() {
    let table = "name,place,start,every\nA,Gate,2026-03-25,\nA,Gate,8:00,\nA,Gate,,\nA,Gate,in 5 min,\nA,Gate,8:00,1d";
    let ids = |now_s| -> Vec<String> {
        let jobs = read_at(table.as_bytes(), Some(now_s)).unwrap();
        jobs.into_iter().map(|job| job.id).collect()
    };
    let (today, tomorrow) = (ids(NOW_S), ids(NOW_S + 86_400.0));
    // Stores hold these ids, so another would queue a known job again.
    assert_eq!(today[2], "2026-03-04-a2cdac181042");
    assert_eq!(today, ids(NOW_S + 40_000.0));
    assert_eq!(today[0], tomorrow[0]);
    let id_of = |name: &str| {
        read(&format!("name,place\n{name},Gate"))
            .unwrap()
            .remove(0)
            .id
    };
    assert_eq!(id_of("T\u{fc}r 1"), id_of("Tu\u{308}r\u{a0}1"));
    assert!((1..5).all(|row| today[row] != tomorrow[row] && today[row] != today[row - 1]));
    assert_eq!(without_day(&today[4]), without_day(&tomorrow[4]));
}

#[test]
fn every_bad_row_is_named_by_its_line() {
    let refusal = read(
        "A title\nname,place,start,priority,every,options\nGood,Gate\nA,Gate,03/04/2026\n\
         B,Gate,2026-10-25 02:30\nC,Gate,,high\nD,Gate,,,2\nE,Gate,,,,Yes|No\nF,Gate,,,,,,x",
    );
    let refusal = refusal.unwrap_err();
    let causes = [
        "day or the month",
        "twice",
        "number",
        "unit",
        "need a question",
        "8 cells",
    ];
    assert_eq!(refusal.lines().count(), causes.len() + 1, "{refusal}");
    for ((line, text), cause) in (4..).zip(refusal.lines()).zip(causes) {
        let is_named = text.starts_with(&format!("jobs.csv, line {line}: "));
        assert!(is_named && text.contains(cause), "{text}");
    }
}

#[test]
fn a_table_with_a_missing_or_misspelled_column_is_refused() {
    for (header, cause) in [
        ("place,priority", "no column `name`"),
        ("name,priority", "`place` or a column `question`"),
        ("name,place,priorty", "meant to be `priority`"),
        ("name,place,start (UTC)", "meant to be `start`"),
        ("name,place,Place", "two columns"),
    ] {
        let refusal = read(&format!("{header}\nA,1")).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
    assert!(read("name,place,notes,state,status,owner,type\nA,Gate").is_ok());
}

#[test]
fn a_list_past_a_limit_is_refused_whole() {
    let rows = |row: &str, count| format!("name,place\n{}", row.repeat(count));
    assert!(
        read(&rows("A,B\n", 50_001))
            .unwrap_err()
            .contains("at most 50000")
    );
    assert!(read(&rows("A,B\n", 1 << 20)).unwrap_err().contains("4 MiB"));
    let refusal = read(&rows("A,B,\u{4e2d}\n", 1000)).unwrap_err();
    assert!(
        refusal.len() < 4000 && refusal.contains("980 more"),
        "{refusal}"
    );
}

#[test]
fn a_simulated_shift_begins_with_its_list() {
    let begins = |rows: &str| {
        let table = format!("name,place,start,due\n{rows}");
        let list = ListedJobs::read(table.as_bytes(), "", &site(), None).unwrap();
        list.first_moment(&site()).seconds()
    };
    let midnight_s = 1_774_393_200.0;
    assert_eq!(begins("A,Gate"), 0.0);
    assert_eq!(
        begins("A,Gate,2026-03-25 9:00\nB,Gate,8:00"),
        midnight_s + 8.0 * 3600.0
    );
    assert_eq!(begins("A,Gate,2026-03-25 9:00\nB,Gate,,8:00"), midnight_s);
    assert_eq!(begins("A,Gate,2026-03-25 9:00\nB,Gate,in 1h"), midnight_s);
}
