//! The few SVG elements that figures are made of. None has an id, so that many can share a page.

use base64::{Engine, engine::general_purpose::STANDARD};
use image::{
    ExtendedColorType, ImageEncoder,
    codecs::png::{CompressionType, FilterType, PngEncoder},
};

use super::colour::INK;

/// The size of text that names no other.
pub(super) const TEXT_SIZE: f64 = 11.0;

/// A rectangle in pixels, from the top left.
#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) width: f64,
    pub(super) height: f64,
}

#[derive(Default)]
pub(super) struct Canvas(String);

impl Canvas {
    /// `style` holds further attributes, and never a user's text.
    pub(super) fn text(&mut self, [x, y]: [f64; 2], text: &str, style: &str) {
        if !text.is_empty() {
            self.0 += &format!(
                r#"<text x="{x:.0}" y="{y:.0}" {style}>{}</text>"#,
                escape(text)
            );
        }
    }

    /// Text that is turned counter-clockwise about its anchor.
    pub(super) fn turned_text(&mut self, [x, y]: [f64; 2], degrees: f64, text: &str, style: &str) {
        self.text(
            [x, y],
            text,
            &format!(r#"transform="rotate(-{degrees} {x:.0} {y:.0})" {style}"#),
        );
    }

    pub(super) fn path(&mut self, path: &str, style: &str) {
        if !path.is_empty() {
            self.0 += &format!(r#"<path d="{path}" {style}/>"#);
        }
    }

    pub(super) fn stroke(&mut self, path: &str, colour: &str, style: &str) {
        self.path(path, &format!(r#"fill="none" stroke="{colour}" {style}"#));
    }

    pub(super) fn fill(&mut self, path: &str, colour: &str, opacity: f64) {
        self.path(
            path,
            &format!(r#"fill="{colour}" fill-opacity="{opacity}""#),
        );
    }

    /// Stretches `columns` × `rows` pixels, from the top left, over `area`. As a PNG they take a
    /// twentieth of the bytes of as many rectangles.
    pub(super) fn pixels(
        &mut self,
        area: Area,
        [columns, rows]: [usize; 2],
        pixel: impl Fn(usize, usize) -> [u8; 4],
    ) {
        let bytes: Vec<u8> = (0..columns * rows)
            .flat_map(|index| pixel(index % columns, index / columns))
            .collect();
        let mut png = Vec::new();
        let encoder =
            PngEncoder::new_with_quality(&mut png, CompressionType::Default, FilterType::Adaptive);
        // Only an empty picture fails to encode.
        if encoder
            .write_image(
                &bytes,
                columns as u32,
                rows as u32,
                ExtendedColorType::Rgba8,
            )
            .is_ok()
        {
            let Area {
                x,
                y,
                width,
                height,
            } = area;
            self.0 += &format!(
                r#"<image x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" preserveAspectRatio="none" xlink:href="data:image/png;base64,{}"/>"#,
                STANDARD.encode(png)
            );
        }
    }

    pub(super) fn finish(self, title: &str, [width, height]: [f64; 2]) -> String {
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" font-family="Helvetica, Arial, sans-serif" font-size="{TEXT_SIZE}" fill="{INK}" stroke-linejoin="round"><title>{}</title><rect width="100%" height="100%" fill="#fff"/>{}</svg>"##,
            escape(title),
            self.0
        )
    }
}

impl Area {
    pub(super) fn right(self) -> f64 {
        self.x + self.width
    }

    pub(super) fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub(super) fn centre(self) -> [f64; 2] {
        [self.x + self.width / 2.0, self.y + self.height / 2.0]
    }

    pub(super) fn outline(self) -> String {
        let Self {
            x,
            y,
            width,
            height,
        } = self;
        format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h{:.1}z", -width)
    }
}

/// A path through `points` in steps of a tenth of a pixel, without the points that would not show.
pub(super) fn polyline(points: impl IntoIterator<Item = [f64; 2]>) -> String {
    let mut tenths = points
        .into_iter()
        .map(|point| point.map(|value| (value * 10.0).round()))
        .peekable();
    let Some(mut pen) = tenths.next() else {
        return String::new();
    };
    let mut path = format!("M{} {}l0 0", pen[0] / 10.0, pen[1] / 10.0);
    while let Some(point) = tenths.next() {
        let step = [point[0] - pen[0], point[1] - pen[1]];
        if step[0].hypot(step[1]) >= 12.0 || tenths.peek().is_none() {
            path += &format!(" {} {}", step[0] / 10.0, step[1] / 10.0);
            pen = point;
        }
    }
    path.replace(" 0.", " .")
        .replace(" -0.", "-.")
        .replace(" -", "-")
}

/// Makes text safe in HTML and XML, in an attribute too.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&#39;",
            // XML has no way to hold these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// About how wide `text` is, since the reader's font is not known.
pub(super) fn text_width(text: &str) -> f64 {
    let ems = |character: char| match character {
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | ' ' | '.' | ',' | ':' | ';' | '(' | ')' => 0.35,
        'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.0,
        'A'..='Z' => 0.73,
        _ => 0.6,
    };
    TEXT_SIZE * text.chars().map(ems).sum::<f64>()
}

/// `text`, with an ellipsis in place of its middle if it is wider than `width`. Long names tend to
/// differ at their ends.
pub(super) fn shortened(text: &str, width: f64) -> String {
    if text_width(text) <= width {
        return text.to_owned();
    }
    let characters: Vec<char> = text.chars().collect();
    let keeping = |kept: usize| -> String {
        characters[..kept]
            .iter()
            .chain(&['…'])
            .chain(&characters[characters.len() - kept..])
            .collect()
    };
    let most = (characters.len() / 2).min(width as usize);
    (0..=most)
        .rev()
        .map(keeping)
        .find(|short| text_width(short) <= width)
        .unwrap_or_default()
}

/// Breaks `text` between words into lines no wider than `width`.
pub(super) fn wrapped(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(word) + text_width(" ") <= width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(shortened(word, width)),
        }
    }
    lines
}
