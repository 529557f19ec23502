//! Places a figure's parts on the page, from the top down.

use super::{
    Figure, Mark, Panel,
    axis::Ruler,
    colour::{INK, MUTED},
    keys::colour_bar,
    marks::{self, Frame, Style},
    scalp,
    spacing::{LINE, MARGIN, MIDDLE, widest},
    svg::{Area, Canvas, shortened, wrapped},
};

const WIDE: f64 = 760.0;
const NARROW: f64 = 440.0;
const COLOUR_BAR_WIDTH: f64 = 82.0;
const MAX_LABEL_WIDTH: f64 = 200.0;
const END: &str = r#"text-anchor="end""#;

impl Figure {
    pub(crate) fn svg(&self, simulated: bool) -> String {
        let mut canvas = Canvas::default();
        let style = Style::of(self);
        let mut top = self.heading(&mut canvas, simulated);
        top = self.legend(&mut canvas, &style, top);
        let right = self.width()
            - MARGIN
            - if self.scale.is_some() {
                COLOUR_BAR_WIDTH
            } else {
                6.0
            };
        let (panels, mut bottom) = if self.is_of_heads() {
            self.head_panels(&mut canvas, &style, top, right)
        } else {
            self.plot_panels(&mut canvas, &style, top, right)
        };
        if let Some(scale) = &self.scale {
            bottom = bottom.max(colour_bar(&mut canvas, &scale.label, &style, panels) + 6.0);
        }
        for line in wrapped(&self.footnote, self.width() - 2.0 * MARGIN) {
            bottom += LINE;
            canvas.text([MARGIN, bottom], &line, &format!(r#"fill="{MUTED}""#));
        }
        canvas.finish(&self.title, [self.width(), bottom + MARGIN])
    }

    /// A plot that is square or has few categories gets about one column of a journal's page.
    pub(super) fn width(&self) -> f64 {
        let is_small = self.square || (1..=4).contains(&self.x.categories.len());
        if is_small && self.scale.is_none() && self.panels.len() == 1 {
            NARROW
        } else {
            WIDE
        }
    }

    fn column_count(&self) -> usize {
        let fitting = match self.panels.len() {
            count @ 0..=3 => count,
            4 => 2,
            5..=9 => 3,
            10..=20 => 4,
            21..=42 => 6,
            _ => 8,
        };
        self.columns
            .unwrap_or(fitting)
            .clamp(1, self.panels.len().max(1))
    }

    /// Lays out and titles cells of the size of `first`, and returns them and the area that they cover.
    fn grid(&self, canvas: &mut Canvas, first: Area, gap: f64) -> (Vec<Area>, Area) {
        let columns = self.column_count();
        let room = first.width + gap - 4.0;
        let rows = || self.panels.chunks(columns);
        let titles: Vec<Vec<String>> = rows()
            .flat_map(|row| {
                let skipped = usize::from(shared_line(row).is_some());
                row.iter()
                    .map(move |panel| title_lines(&panel.title, skipped, room))
            })
            .collect();
        let has_shared = rows().any(|row| shared_line(row).is_some());
        let lines = titles.iter().map(Vec::len).max().unwrap_or(0) + usize::from(has_shared);
        let heading = lines as f64 * 13.0 + 4.0;
        let cell = |index: usize| Area {
            x: first.x + (index % columns) as f64 * (first.width + gap),
            y: first.y + heading + (index / columns) as f64 * (first.height + heading + 8.0),
            ..first
        };
        let cells: Vec<Area> = (0..self.panels.len()).map(cell).collect();
        for (lines, cell) in titles.iter().zip(&cells) {
            for (from_last, line) in lines.iter().rev().enumerate() {
                canvas.text(
                    [cell.centre()[0], cell.y - 4.0 - 13.0 * from_last as f64],
                    line,
                    MIDDLE,
                );
            }
        }
        for (row, cells) in rows().zip(cells.chunks(columns)) {
            let (left, right) = (cells[0].x, cells[cells.len() - 1].right());
            let line = shortened(shared_line(row).unwrap_or_default(), 0.85 * (right - left));
            canvas.text(
                [left, cells[0].y - heading + 11.0],
                &line,
                r#"font-weight="bold""#,
            );
        }
        let (start, end) = (cell(0), cell(cells.len().saturating_sub(1)));
        (
            cells,
            Area {
                width: cell(columns - 1).right() - start.x,
                height: end.bottom() - start.y,
                ..start
            },
        )
    }

    fn head_panels(&self, canvas: &mut Canvas, style: &Style, top: f64, right: f64) -> (Area, f64) {
        const GAP: f64 = 6.0;
        let width = ((right - MARGIN) / self.column_count() as f64 - GAP).min(170.0);
        let (cells, all) = self.grid(
            canvas,
            Area {
                x: MARGIN,
                y: top,
                width,
                height: width,
            },
            GAP,
        );
        for (panel, cell) in self.panels.iter().zip(cells) {
            for mark in &panel.marks {
                if let Mark::Scalp { channels, values } = mark {
                    scalp::draw(canvas, cell, channels, values, style);
                }
            }
        }
        (all, all.bottom())
    }

    fn plot_panels(&self, canvas: &mut Canvas, style: &Style, top: f64, right: f64) -> (Area, f64) {
        let columns = self.column_count();
        let gap = if columns > 4 { 20.0 } else { 26.0 };
        let width_from = |left: f64| (right - left + gap) / columns as f64 - gap;
        let (x, y) = marks::rulers(self);
        let height = match self.y.categories.len() as f64 {
            _ if self.square => width_from(80.0).min(330.0),
            0.0 => (0.7 * width_from(60.0)).clamp(64.0, 250.0),
            rows => (rows * 36.0)
                .clamp(90.0, 260.0)
                .max(rows * (11.0 + 3.0 * style.series.len() as f64)),
        };
        let y_ticks = labels(&y, height / 30.0);
        let left = MARGIN + 26.0 + widest(&y_ticks);
        let width = if self.square {
            width_from(left).min(height)
        } else {
            width_from(left)
        };
        let x_ticks = labels(&x, width / 44.0);
        let turned = x.has_categories() && widest(&x_ticks) + 4.0 > width / x_ticks.len() as f64;
        let (cells, all) = self.grid(
            canvas,
            Area {
                x: left,
                y: top,
                width,
                height,
            },
            gap,
        );
        for (index, (panel, &area)) in self.panels.iter().zip(&cells).enumerate() {
            let frame = Frame { area, x: &x, y: &y };
            frame.draw(canvas, &panel.marks, style);
            let mut path = format!("M{:.1} {:.1}v{height:.1}h{width:.1}", area.x, area.y);
            for (value, label) in &y_ticks {
                path += &format!("M{:.1} {:.1}h-3", area.x, frame.y(*value));
                if index % columns == 0 {
                    canvas.text([area.x - 6.0, frame.y(*value) + 4.0], label, END);
                }
            }
            for (value, label) in &x_ticks {
                path += &format!("M{:.1} {:.1}v3", frame.x(*value), area.bottom());
                match (index + columns >= cells.len(), turned) {
                    (true, true) => canvas.turned_text(
                        [frame.x(*value) + 4.0, area.bottom() + 6.0],
                        90.0,
                        label,
                        END,
                    ),
                    (true, false) => {
                        canvas.text([frame.x(*value), area.bottom() + LINE], label, MIDDLE)
                    }
                    (false, _) => {}
                }
            }
            canvas.stroke(&path, INK, r#"stroke-width=".8""#);
        }
        let bottom = all.bottom() + if turned { widest(&x_ticks) + 6.0 } else { LINE } + 17.0;
        canvas.text([all.centre()[0], bottom], &self.x.label, MIDDLE);
        canvas.turned_text(
            [MARGIN + 10.0, all.centre()[1]],
            90.0,
            &self.y.label,
            MIDDLE,
        );
        (all, bottom + 2.0)
    }
}

/// The first line of the titles of a row of panels, if it is the same in all and is not all that they say.
fn shared_line(row: &[Panel]) -> Option<&str> {
    let mut lines = row
        .iter()
        .map(|panel| Some(panel.title.split_once('\n')?.0));
    let first = lines.next()??;
    (row.len() > 1 && lines.all(|line| line == Some(first))).then_some(first)
}

/// At most two lines for each line of `title` after the `skipped` ones.
fn title_lines(title: &str, skipped: usize, width: f64) -> Vec<String> {
    let fit = |line: &str| match wrapped(line, width).as_slice() {
        [] => Vec::new(),
        [only] => vec![only.clone()],
        [first, rest @ ..] => vec![first.clone(), shortened(&rest.join(" "), width)],
    };
    title.lines().take(3).skip(skipped).flat_map(fit).collect()
}

fn labels(ruler: &Ruler, steps: f64) -> Vec<(f64, String)> {
    ruler
        .ticks(steps)
        .into_iter()
        .map(|(value, label)| (value, shortened(&label, MAX_LABEL_WIDTH)))
        .collect()
}
