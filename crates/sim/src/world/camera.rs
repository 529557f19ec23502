//! What stands in for a simulated rover's camera: a sketch of its surroundings, seen from above and
//! stamped as simulated.

use std::io::Cursor;

use image::{ImageFormat, Rgb, RgbImage};
use mindpace_fleet::{ROVER_RADIUS_M, distance_m, point};
use mindpace_wire::{Circle, Point, RoverState, Site};

const WIDTH: u32 = 320;
const HEIGHT: u32 = 200;
const PIXEL_M: f64 = 0.08;
const GRID_M: f64 = 5.0;

const GROUND: Rgb<u8> = Rgb([214, 205, 188]);
const GRID: Rgb<u8> = Rgb([200, 191, 174]);
const ZONE: Rgb<u8> = Rgb([112, 124, 146]);
const ROCK: Rgb<u8> = Rgb([120, 112, 104]);
const PLACE: Rgb<u8> = Rgb([238, 234, 224]);
const INK: Rgb<u8> = Rgb([34, 34, 34]);
const PAPER: Rgb<u8> = Rgb([255, 255, 255]);

const STAMP: [&str; 5] = [
    " #### ### #   # #   # #      ###  ##### ##### #### ",
    "#      #  ## ## #   # #     #   #   #   #     #   #",
    " ###   #  # # # #   # #     #####   #   ####  #   #",
    "    #  #  #   # #   # #     #   #   #   #     #   #",
    "####  ### #   #  ###  ##### #   #   #   ##### #### ",
];
/// The side of one of the stamp's dots, and the margin around it, in pixels.
const DOT: u32 = 2;
const MARGIN: u32 = 5;

/// A PNG file of the ground around a rover, with north at the top. There is none of a rover whose
/// position is unknown.
pub fn picture(site: &Site, rover: &RoverState) -> Option<Vec<u8>> {
    let mut sketch = Sketch::around(rover.position?);
    let places = site.places.iter().filter_map(|place| place.area.as_ref());
    for area in places.chain(&site.landmarks).chain(&site.lander) {
        sketch.fill_circle(area, PLACE);
    }
    for zone in &site.keep_out {
        sketch.fill_outline(&zone.corners, ZONE);
    }
    for rock in &site.rocks {
        sketch.fill_circle(rock, ROCK);
    }
    sketch.draw_rover(rover);
    sketch.stamp();
    let mut file = Cursor::new(Vec::new());
    sketch.image.write_to(&mut file, ImageFormat::Png).ok()?;
    Some(file.into_inner())
}

struct Sketch {
    image: RgbImage,
    centre: Point,
}

impl Sketch {
    fn around(centre: Point) -> Self {
        let mut sketch = Self {
            image: RgbImage::new(WIDTH, HEIGHT),
            centre,
        };
        let is_on_grid = |along_m: f64| along_m.rem_euclid(GRID_M) < PIXEL_M;
        let on_grid = |column| is_on_grid(sketch.x_m(column));
        let columns: Vec<bool> = (0..WIDTH).map(on_grid).collect();
        let rows: Vec<bool> = (0..HEIGHT).map(|row| is_on_grid(sketch.y_m(row))).collect();
        for (column, row, pixel) in sketch.image.enumerate_pixels_mut() {
            let is_line = columns[column as usize] || rows[row as usize];
            *pixel = if is_line { GRID } else { GROUND };
        }
        sketch
    }

    fn x_m(&self, column: u32) -> f64 {
        self.centre.x_m + (f64::from(column) - f64::from(WIDTH / 2)) * PIXEL_M
    }

    fn y_m(&self, row: u32) -> f64 {
        self.centre.y_m - (f64::from(row) - f64::from(HEIGHT / 2)) * PIXEL_M
    }

    /// Paints the part of a row that lies between two eastings.
    fn fill_row(&mut self, row: u32, [west_m, east_m]: [f64; 2], colour: Rgb<u8>) {
        let column = |x_m: f64| (((x_m - self.x_m(0)) / PIXEL_M).round() as u32).min(WIDTH);
        for column in column(west_m)..column(east_m) {
            self.image.put_pixel(column, row, colour);
        }
    }

    fn fill_circle(&mut self, circle: &Circle, colour: Rgb<u8>) {
        let centre = circle.centre.unwrap_or_default();
        if distance_m(centre, self.centre) > circle.radius_m + f64::from(WIDTH) * PIXEL_M {
            return;
        }
        for row in 0..HEIGHT {
            let squared = circle.radius_m.powi(2) - (self.y_m(row) - centre.y_m).powi(2);
            if squared > 0.0 {
                let ends_m = [-1.0, 1.0].map(|side| centre.x_m + side * squared.sqrt());
                self.fill_row(row, ends_m, colour);
            }
        }
    }

    fn fill_outline(&mut self, corners: &[Point], colour: Rgb<u8>) {
        for row in 0..HEIGHT {
            let y_m = self.y_m(row);
            let edges = corners.iter().zip(corners.iter().cycle().skip(1));
            let mut crossings_m: Vec<f64> = edges
                .filter(|(a, b)| (a.y_m > y_m) != (b.y_m > y_m))
                .map(|(a, b)| a.x_m + (y_m - a.y_m) / (b.y_m - a.y_m) * (b.x_m - a.x_m))
                .collect();
            crossings_m.sort_by(f64::total_cmp);
            for pair in crossings_m.chunks_exact(2) {
                self.fill_row(row, [pair[0], pair[1]], colour);
            }
        }
    }

    /// A disc, with a dot on the side that it faces.
    fn draw_rover(&mut self, rover: &RoverState) {
        let radius_m = rover.radius_m.unwrap_or(ROVER_RADIUS_M);
        let (sine, cosine) = rover.heading_rad.sin_cos();
        let Point { x_m, y_m } = self.centre;
        let front = point(x_m + cosine * radius_m / 2.0, y_m + sine * radius_m / 2.0);
        for (centre, radius_m, colour) in
            [(self.centre, radius_m, INK), (front, radius_m / 3.0, PAPER)]
        {
            let centre = Some(centre);
            self.fill_circle(&Circle { centre, radius_m }, colour);
        }
    }

    fn stamp(&mut self) {
        let is_dot = |column: u32, row: u32| {
            let [across, down] = [column, row].map(|at| at.checked_sub(MARGIN).map(|at| at / DOT));
            let line = STAMP.get(down? as usize)?;
            Some(*line.as_bytes().get(across? as usize)? == b'#')
        };
        let size = |dots: usize| dots as u32 * DOT + 2 * MARGIN;
        for row in 0..size(STAMP.len()) {
            for column in 0..size(STAMP[0].len()) {
                let is_letter = is_dot(column, row).unwrap_or(false);
                let colour = if is_letter { PAPER } else { INK };
                self.image.put_pixel(column, row, colour);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::Polygon;

    use super::*;

    #[test]
    fn promise_11_the_picture_shows_what_is_near_the_rover_and_is_stamped() {
        let corners = [(102.0, 40.0), (104.0, 40.0), (104.0, 60.0), (102.0, 60.0)];
        let site = Site {
            keep_out: vec![Polygon {
                corners: corners.map(|(x_m, y_m)| point(x_m, y_m)).into(),
                ..Polygon::default()
            }],
            rocks: vec![Circle {
                centre: Some(point(100.0, 54.0)),
                radius_m: 1.0,
            }],
            ..Site::default()
        };
        let rover = RoverState {
            position: Some(point(100.0, 50.0)),
            ..RoverState::default()
        };
        let file = picture(&site, &rover).unwrap();
        let image = image::load_from_memory(&file).unwrap().into_rgb8();
        // 3 m to the east, 4 m to the north, and as far to the south-west.
        assert_eq!(image[(197, 90)], ZONE);
        assert_eq!(image[(160, 50)], ROCK);
        assert_eq!(image[(123, 150)], GROUND);
        assert_eq!([image[(0, 0)], image[(MARGIN + DOT, MARGIN)]], [INK, PAPER]);
    }
}
