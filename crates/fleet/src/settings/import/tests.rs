use serde_json::{Value, json};

use super::*;
use crate::settings::GpsPosition;

const ORIGIN: GpsPosition = GpsPosition {
    lat_deg: 47.1,
    lon_deg: 8.5,
};

fn import_into(mut site: SiteSettings, text: &str) -> Result<SiteSettings, String> {
    site.import = vec!["survey".into()];
    let read = |_: &Path| Ok(text.to_owned());
    site.complete(read).map_err(|error| error.to_string())?;
    site.validate().map_err(|error| error.to_string())?;
    Ok(site)
}

fn import(text: &str) -> Result<SiteSettings, String> {
    let site = SiteSettings {
        origin: Some(ORIGIN),
        ..SiteSettings::default()
    };
    import_into(site, text)
}

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let told = import(text).unwrap_err();
    assert!(told.contains(words), "{told}");
}

fn features(features: &[(Value, &str, Value)]) -> String {
    let feature = |(properties, kind, coordinates): &(Value, &str, Value)| {
        let geometry = json!({"type": kind, "coordinates": coordinates});
        json!({"type": "Feature", "properties": properties, "geometry": geometry})
    };
    let features: Vec<Value> = features.iter().map(feature).collect();
    json!({"type": "FeatureCollection", "features": features}).to_string()
}

/// A closed ring, in steps of 0.00001° from the origin.
fn square(low: i32, high: i32) -> Value {
    let corners = [
        (low, low),
        (high, low),
        (high, high),
        (low, high),
        (low, low),
    ];
    json!(corners.map(|(x, y)| [8.5 + f64::from(x) * 1e-5, 47.1 + f64::from(y) * 1e-5]))
}

#[test]
fn a_gps_position_lies_where_the_ellipsoid_puts_it() {
    // At the gate, a degree of WGS 84 is 111,172.8 m northwards and 75,913.55 m eastwards.
    let site = import("name,lat,lon\nGate,47.1003,8.5004").unwrap();
    assert_eq!(site.places[0].at_m, Some([30.365, 33.352]));

    let at = |lon_deg| GpsPosition {
        lat_deg: 0.0,
        lon_deg,
    };
    let across_the_date_line = at(-179.9995).on_site(Some(at(179.9995)));
    assert_eq!(across_the_date_line, Ok([111.319, 0.0]));
}

#[test]
fn a_table_reads_alike_in_any_dialect() {
    let clean = "name,x_m,y_m,radius_m,charger\nInverter 3,40.5,12,,\n\"Dock, B\",-20,5,1.5,yes\n";
    let site = import(clean).unwrap();
    let mut dock = NamedPlaceSettings::new("Dock, B", [-20.0, 5.0], 1.5);
    dock.charger = true;
    let inverter = NamedPlaceSettings::new("Inverter 3", [40.5, 12.0], 2.0);
    assert_eq!(site.places, [inverter, dock]);
    assert!(site.import.is_empty());
    for saved in [
        "Survey\n\nName;X (m);Y (m);Radius;Charger\nInverter 3;40,5;12;;FALSCH\nDock, B;-20;5;1,5;WAHR",
        "Kind\tPlace\tNorth\tEast\tRadius\n\tInverter 3\t12\t40.5\ncharger\tDock, B\t5\t-20\t1.5\n\t\t",
    ] {
        assert_eq!(import(saved).unwrap(), site, "{saved}");
    }
}

#[test]
fn rows_of_one_name_are_the_corners_of_a_zone_or_the_boundary() {
    let rows = |name: &str, kind: &str, corners: &[&str]| -> String {
        let row = |corner: &&str| format!("{name},{kind},{corner}\n");
        corners.iter().map(row).collect()
    };
    let text = [
        "name,kind,x_m,y_m\nGate,,1,1\n".into(),
        rows("Fence", "boundary", &["-9,-9", "9,-9", "9,9", "-9,9"]),
        rows(
            "Row",
            "zone",
            &["2,2", "3,2", "3,3", "2,2", "5,5", "6,5", "6,6"],
        ),
    ];
    let site = import(&text.concat()).unwrap();
    assert_eq!((site.boundary_m.len(), site.keep_out.len()), (4, 2));
    assert_eq!(site.keep_out[1].corners_m, [[5., 5.], [6., 5.], [6., 6.]]);
    assert!(site.landmarks.is_empty(), "the defaults lie beyond it");

    let zone = |corners| format!("name,kind,x_m,y_m\n{}", rows("Row", "zone", corners));
    assert_refused(&zone(&["2,2", "3,3"]), "line 2: \"Row\": an outline has 3");
    assert_refused(&zone(&["2,2", "3,3", "3,2", "2,3"]), "1 and 3 cross");
}

#[test]
fn a_bad_row_is_refused_by_its_line() {
    for (rows, words) in [
        (
            "B,8.5004,47.1003",
            "line 3: \"B\": latitude 8.5004 and longitude 47.1003 seem to be swapped",
        ),
        ("B,-47.1,8.5", "km from site.origin"),
        ("B,5216000,462000", "are not degrees"),
        ("B,47.102,8.5", "y = 222.346 m, it is outside the boundary"),
        (" a,47.1002,8.5", "line 2 of survey has the same name"),
        (",47.1002,8.5", "line 3: it needs a name"),
        ("B,47.1002,", "line 3: column `lon`"),
        ("B,,", "line 3: \"B\": it has no position"),
    ] {
        assert_refused(&format!("name,lat,lon\nA,47.1001,8.5\n{rows}"), words);
    }
    assert_refused("name,x_m,y_m,charger\nA,1,1,maybe", "write yes or no");
    assert_refused("name,x_m,y_m,radius\nA,1,1,0", "from 0.3 to 1000 m");
    assert_refused("name,x_m,y_m\nA,1,1\nB,2,2\nTotal,3,3", "a row of totals");
    assert_refused("name,x_m\nA,1", "needs the columns");
    assert_refused("name,x_m,y_m\n", "holds no place");
    assert_refused("<?xml version='1.0'?><kml/>", "GeoJSON or CSV");
    let told = import_into(SiteSettings::default(), "name,lat,lon\nA,47.1,8.5");
    assert!(told.unwrap_err().contains("needs site.origin"));
}

#[test]
fn degrees_under_the_titles_x_and_y_are_not_taken_for_metres() {
    assert_refused("X,Y,name\n8.5001,47.1001,A", "degrees or metres");
    assert_refused("X,Y,name\n2.35,48.85,A\n2.36,48.86,B", "degrees or metres");
    assert_eq!(import("X,Y,name\n8,47,A\n9,40,B").unwrap().places.len(), 2);
}

#[test]
fn a_site_takes_ten_thousand_places_and_no_more() {
    let table = |count: u32| {
        let row = |it: u32| format!("P{it},{},{}\n", it % 90 / 2, it / 250);
        format!("name,x_m,y_m\n{}", (0..count).map(row).collect::<String>())
    };
    assert_eq!(
        import(&table(10_000)).unwrap().outline().places.len(),
        10_000
    );
    assert_refused(&table(10_001), "line 10002: \"P10000\": a site has at most");
}

#[test]
fn points_are_places_and_polygons_are_zones_or_the_boundary() {
    let text = features(&[
        (
            json!({"Name": "Dock", "charger": true, "radius_m": 3}),
            "Point",
            json!([8.5004, 47.1003, 410]),
        ),
        (
            json!({"id": 17, "name": null}),
            "MultiPoint",
            json!([[8.5, 47.1]]),
        ),
        (
            json!({"name": "Rows"}),
            "MultiPolygon",
            json!([[square(5, 9), square(6, 8)], [square(10, 12)]]),
        ),
        (json!(null), "LineString", square(-9, -5)),
        (
            json!({"name": "Fence", "kind": "Boundary"}),
            "Polygon",
            json!([square(-90, 90), square(60, 70)]),
        ),
    ]);
    let site = import(&text).unwrap();
    let mut dock = NamedPlaceSettings::new("Dock", [30.365, 33.352], 3.0);
    dock.charger = true;
    assert_eq!(
        site.places,
        [dock, NamedPlaceSettings::new("17", [0.0; 2], 2.0)]
    );
    let zones = site.keep_out.iter();
    let zones: Vec<_> = zones.map(|it| (&*it.name, it.corners_m.len())).collect();
    assert_eq!(
        zones,
        [("Rows", 4), ("Rows", 4), ("Zone 3", 4), ("Fence", 4)]
    );
    assert!((site.boundary_m[2][1] - 100.056).abs() < 0.002);
}

#[test]
fn a_bad_feature_is_refused_by_its_number_and_name() {
    let boundary = || json!({"name": "B", "kind": "boundary"});
    for (properties, kind, coordinates, words) in [
        (
            json!({"name": "B"}),
            "Point",
            json!([47.1, 8.5]),
            "feature 2, \"B\": latitude 8.5",
        ),
        (
            json!({"name": "B"}),
            "Point",
            json!([8.50007, 47.10007]),
            "inside the keep-out zone \"A\"",
        ),
        (
            json!({}),
            "Point",
            json!([8.5, 47.1]),
            "feature 2: it needs a name",
        ),
        (json!({}), "Point", json!("here"), "feature 2: "),
        (
            json!({}),
            "LineString",
            json!([[8.5, 47.1], [8.5, 47.2]]),
            "an open line",
        ),
        (
            json!({"charger": 1}),
            "Polygon",
            json!([square(1, 2)]),
            "a place is a point",
        ),
        (
            boundary(),
            "MultiPolygon",
            json!([[square(-9, 20)], [square(30, 40)]]),
            "one boundary",
        ),
    ] {
        let ring = json!([square(5, 9), square(6, 8)]);
        let first = (json!({"name": "A"}), "Polygon", ring);
        assert_refused(&features(&[first, (properties, kind, coordinates)]), words);
    }
    let projected = r#"{"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::2056"}}}"#;
    assert_refused(projected, "export it in WGS 84");
    assert_refused("{\n\"type\": ", "line 2");
}

#[test]
fn the_scenarios_own_places_and_time_zone_are_checked() {
    let told = |text: &str| {
        let site: SiteSettings = mindpace_text::parse_toml(text, "site").unwrap();
        site.validate().unwrap_err().to_string()
    };
    assert_eq!(
        told("places = [{ name = 'Gate', at_m = [1, 1] }, { name = 'gate', at_m = [2, 2] }]"),
        "site.places[1] is \"gate\", but must be corrected: site.places[0] has the same name"
    );
    assert!(told("places = [{ name = 'Gate', lat_deg = 1 }]").contains("one position"));
    assert!(told("origin = { lat_deg = 91, lon_deg = 0 }").contains("site.origin.lat_deg"));
    assert!(told("time_zone = 'New York'").contains("\"America/New_York\""));

    let own = SiteSettings {
        places: vec![NamedPlaceSettings::new("Gate", [1.0, 1.0], 2.0)],
        ..SiteSettings::default()
    };
    let told = import_into(own, "name,x_m,y_m\nGATE,2,2").unwrap_err();
    assert!(told.contains("site.places[0] has the same name"), "{told}");
}
