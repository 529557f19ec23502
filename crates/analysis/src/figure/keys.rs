//! What stands around the panels: the title, the legend and the colour scale.

use super::{
    Axis, Figure, Mark,
    colour::{self, INK, Look},
    marks::{self, Style},
    spacing::{LINE, MARGIN, MIDDLE, widest},
    svg::{Area, Canvas, shortened, text_width, wrapped},
};

impl Figure {
    pub(super) fn heading(&self, canvas: &mut Canvas, simulated: bool) -> f64 {
        const BADGE_WIDTH: f64 = 104.0;
        if simulated {
            let badge = Area {
                x: self.width() - MARGIN - BADGE_WIDTH,
                y: 8.0,
                width: BADGE_WIDTH,
                height: 18.0,
            };
            canvas.stroke(&badge.outline(), INK, "");
            canvas.text([badge.centre()[0], 21.0], "Simulated data", MIDDLE);
        }
        let mut bottom = 5.0;
        // Bold text of this size is a third wider than the usual.
        for line in wrapped(
            &self.title,
            (self.width() - 3.0 * MARGIN - BADGE_WIDTH) * 0.75,
        ) {
            bottom += 17.0;
            canvas.text(
                [MARGIN, bottom],
                &line,
                r#"font-size="13" font-weight="bold""#,
            );
        }
        bottom + 8.0
    }

    pub(super) fn legend(&self, canvas: &mut Canvas, style: &Style, top: f64) -> f64 {
        const KEY_WIDTH: f64 = 26.0;
        let (mut x, mut bottom) = (f64::INFINITY, top);
        for (index, &series) in style.series.iter().enumerate() {
            let name = shortened(series, 360.0);
            if x + KEY_WIDTH + text_width(&name) > self.width() - MARGIN {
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
}

/// Draws the scale to the right of `panels`, and returns its lower end.
pub(super) fn colour_bar(canvas: &mut Canvas, label: &str, style: &Style, panels: Area) -> f64 {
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
        [bar.right() + widest(&ticks) + 22.0, bar.centre()[1]],
        90.0,
        label,
        MIDDLE,
    );
    bar.bottom()
}
