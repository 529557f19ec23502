//! Places a figure's parts on the page, from the top down.

use super::{
    Axis, Figure, Mark,
    axis::Ruler,
    colour::{self, INK, Look, MUTED},
    marks::{self, Frame, Style},
    scalp,
    svg::{Area, Canvas, shortened, text_width, wrapped},
};

const WIDTH: f64 = 760.0;
const MARGIN: f64 = 12.0;
const LINE: f64 = 15.0;
const COLOUR_BAR_WIDTH: f64 = 76.0;
const MAX_LABEL_WIDTH: f64 = 200.0;
const MIDDLE: &str = r#"text-anchor="middle""#;
const END: &str = r#"text-anchor="end""#;

impl Figure {
    pub(crate) fn svg(&self, simulated: bool) -> String {
        let mut canvas = Canvas::default();
        let style = Style::of(self);
        let mut top = self.heading(&mut canvas, simulated);
        top = self.legend(&mut canvas, &style, top);
        let right = WIDTH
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
        for line in wrapped(&self.footnote, WIDTH - 2.0 * MARGIN) {
            bottom += LINE;
            canvas.text([MARGIN, bottom], &line, &format!(r#"fill="{MUTED}""#));
        }
        canvas.finish(&self.title, [WIDTH, bottom + MARGIN])
    }

    fn heading(&self, canvas: &mut Canvas, simulated: bool) -> f64 {
        const BADGE_WIDTH: f64 = 104.0;
        if simulated {
            let badge = Area {
                x: WIDTH - MARGIN - BADGE_WIDTH,
                y: 8.0,
                width: BADGE_WIDTH,
                height: 18.0,
            };
            canvas.stroke(&badge.outline(), INK, "");
            canvas.text([badge.centre()[0], 21.0], "Simulated data", MIDDLE);
        }
        let mut bottom = 5.0;
        // Bold text of this size is a third wider than the usual.
        for line in wrapped(&self.title, (WIDTH - 3.0 * MARGIN - BADGE_WIDTH) * 0.75) {
            bottom += 17.0;
            canvas.text(
                [MARGIN, bottom],
                &line,
                r#"font-size="13" font-weight="bold""#,
            );
        }
        bottom + 8.0
    }

    fn legend(&self, canvas: &mut Canvas, style: &Style, top: f64) -> f64 {
        const KEY_WIDTH: f64 = 26.0;
        let (mut x, mut bottom) = (f64::INFINITY, top);
        for (index, &series) in style.series.iter().enumerate() {
            let name = shortened(series, WIDTH / 2.0);
            if x + KEY_WIDTH + text_width(&name) > WIDTH - MARGIN {
                (x, bottom) = (MARGIN, bottom + LINE + 1.0);
            }
            let has = |is_kind: fn(&Mark) -> bool| {
                self.marks()
                    .any(|mark| mark.series() == series && is_kind(mark))
            };
            if has(|mark| matches!(mark, Mark::Line { .. })) {
                marks::line(
                    canvas,
                    Look(index),
                    [[x, bottom - 8.0], [x + 22.0, bottom - 8.0]],
                );
            }
            if has(|mark| matches!(mark, Mark::Dots { .. })) {
                marks::dots(canvas, Look(index), [[x + 11.0, bottom - 8.0]]);
            }
            canvas.text([x + KEY_WIDTH, bottom - 4.0], &name, "");
            x += KEY_WIDTH + text_width(&name) + 14.0;
        }
        bottom + 4.0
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
        let titles: Vec<Vec<String>> = self
            .panels
            .iter()
            .map(|panel| title_lines(&panel.title, room))
            .collect();
        let heading = titles.iter().map(Vec::len).max().unwrap_or(0) as f64 * 13.0 + 4.0;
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
        let gap = if columns > 4 { 12.0 } else { 20.0 };
        let width_from = |left: f64| (right - left + gap) / columns as f64 - gap;
        let (x, y) = marks::rulers(self);
        let height = match self.y.categories.len() as f64 {
            _ if self.square => width_from(80.0).min(280.0),
            0.0 => (0.7 * width_from(60.0)).clamp(64.0, 250.0),
            rows => (rows * 24.0).clamp(90.0, 260.0).max(rows * 11.0),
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

/// At most two lines for each line of `title`.
fn title_lines(title: &str, width: f64) -> Vec<String> {
    let fit = |line: &str| match wrapped(line, width).as_slice() {
        [] => Vec::new(),
        [only] => vec![only.clone()],
        [first, rest @ ..] => vec![first.clone(), shortened(&rest.join(" "), width)],
    };
    title.lines().take(3).flat_map(fit).collect()
}

fn labels(ruler: &Ruler, steps: f64) -> Vec<(f64, String)> {
    ruler
        .ticks(steps)
        .into_iter()
        .map(|(value, label)| (value, shortened(&label, MAX_LABEL_WIDTH)))
        .collect()
}

fn widest(ticks: &[(f64, String)]) -> f64 {
    ticks
        .iter()
        .map(|(_, label)| text_width(label))
        .fold(0.0, f64::max)
}

/// Draws the scale to the right of `panels`, and returns its lower end.
fn colour_bar(canvas: &mut Canvas, label: &str, style: &Style, panels: Area) -> f64 {
    const STEPS: usize = 64;
    let height = panels.height.min(200.0).max(text_width(label));
    let bar = Area {
        x: panels.right() + 14.0,
        y: panels.y,
        width: 10.0,
        height,
    };
    canvas.pixels(bar, [1, STEPS], |_, row| {
        colour::diverging(1.0 - 2.0 * row as f64 / (STEPS - 1) as f64)
    });
    let axis = Axis::default();
    let ruler = axis.fit(
        [style.centre - style.reach, style.centre + style.reach].into_iter(),
        0.0,
    );
    let ticks = ruler.ticks((height / 24.0).max(5.0));
    let mut path = bar.outline();
    for (value, label) in &ticks {
        let y = bar.bottom() - ruler.share(*value) * height;
        path += &format!("M{:.1} {y:.1}h3", bar.right());
        canvas.text([bar.right() + 5.0, y + 4.0], label, "");
    }
    canvas.stroke(&path, INK, r#"stroke-width=".6""#);
    canvas.turned_text(
        [bar.right() + widest(&ticks) + 19.0, bar.centre()[1]],
        90.0,
        label,
        MIDDLE,
    );
    bar.bottom()
}
