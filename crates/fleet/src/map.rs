//! Reads a site's map: an image, or a ROS occupancy map (a YAML file that names an image).

use std::{
    fs,
    io::Cursor,
    path::{Path, PathBuf},
};

use image::{DynamicImage, ImageFormat, ImageReader, Limits};
use mindpace_wire::MapImage;
use serde::{Deserialize, Deserializer, de};

use crate::{point, settings::MapSettings};

/// The picture travels in one gRPC message, which clients commonly cap at 4 MB.
const MAX_PICTURE_BYTES: usize = 3 << 20;
/// The largest texture that graphics cards commonly take.
const MAX_SIDE_PIXELS: u32 = 8192;
/// An uncompressed grey image of the largest size, and its header.
const MAX_FILE_BYTES: u64 = 65 << 20;
/// What map_saver writes as `occupied_thresh`.
const USUAL_OCCUPIED_THRESH: f64 = 0.65;

/// A map that cannot be shown.
#[derive(Debug, thiserror::Error)]
#[error("site.map.file {}: {problem}", file.display())]
pub struct MapError {
    file: PathBuf,
    problem: Problem,
}

#[derive(Debug, thiserror::Error)]
enum Problem {
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
    #[error(transparent)]
    Yaml(#[from] serde_yaml::Error),
    #[error(transparent)]
    Decoding(#[from] image::ImageError),
    #[error("its image {}: {}", .0.display(), .1)]
    NamedImage(PathBuf, Box<Problem>),
    #[error("an image needs site.map.metres_per_pixel")]
    NoScale,
    #[error("resolution must be above 0, and origin must be finite")]
    Placement,
    #[error("the yaw in origin is {0}: set it to 0, and turn each rover's frame instead")]
    Turned(f64),
    #[error("it is larger than {} MB: scale it down", MAX_FILE_BYTES >> 20)]
    LargeFile,
    #[error(
        "it is beyond {MAX_SIDE_PIXELS} pixels a side or {} MB: scale it down",
        MAX_PICTURE_BYTES >> 20
    )]
    LargePicture,
    #[error("negate needs a PNG or PGM image")]
    NegatedJpeg,
    #[error("the JPEG is damaged: it states no size")]
    DamagedJpeg,
    #[error("it is not a PNG, JPEG or PGM image")]
    UnknownFormat,
}

/// The keys of map_server's file that place the picture and tell its walls.
#[derive(Deserialize)]
struct OccupancyMap {
    image: PathBuf,
    resolution: f64,
    /// The south-west corner as x, y and yaw.
    #[serde(deserialize_with = "numbers")]
    origin: [f64; 3],
    /// 0 or 1, or a boolean: whether white is occupied.
    #[serde(default)]
    negate: serde_yaml::Value,
    /// A pixel that is darker than this share of black is occupied.
    occupied_thresh: Option<f64>,
}

/// map_saver prints with C's formatting, whose `nan` and `-nan` are text to YAML.
fn numbers<'de, D: Deserializer<'de>>(input: D) -> Result<[f64; 3], D::Error> {
    let number = |value: serde_yaml::Value| value.as_f64().or_else(|| value.as_str()?.parse().ok());
    match <[serde_yaml::Value; 3]>::deserialize(input)?.map(number) {
        [Some(x_m), Some(y_m), Some(yaw_rad)] => Ok([x_m, y_m, yaw_rad]),
        _ => Err(de::Error::custom("origin must be three numbers")),
    }
}

struct Picture {
    format: ImageFormat,
    data: Vec<u8>,
    size: (u32, u32),
}

/// Reads a site's map from disk: an image, or the YAML file of a ROS occupancy map.
pub fn read_map(settings: &MapSettings) -> Result<MapImage, MapError> {
    place(settings).map_err(|problem| MapError {
        file: settings.file.clone(),
        problem,
    })
}

fn place(settings: &MapSettings) -> Result<MapImage, Problem> {
    let extension = settings
        .file
        .extension()
        .unwrap_or_default()
        .to_ascii_lowercase();
    let mut wall_below = 0;
    let (picture, scale_m, origin_m) = if extension == "yaml" || extension == "yml" {
        let map = read_occupancy_map(&settings.file)?;
        let path = settings.file.with_file_name("").join(&map.image);
        let picture = read_picture(&path, map.negate == 1 || map.negate == true);
        let picture = picture.map_err(|problem| Problem::NamedImage(path, problem.into()))?;
        if picture.format == ImageFormat::Png {
            let occupied = map.occupied_thresh.unwrap_or(USUAL_OCCUPIED_THRESH);
            wall_below = (255.0 * (1.0 - occupied)).ceil() as u32;
        } else {
            let file = settings.file.display();
            tracing::warn!("{file}: routes ignore the walls in a JPEG; save the image as a PNG");
        }
        (
            picture,
            Some(map.resolution),
            [map.origin[0], map.origin[1]],
        )
    } else {
        (read_picture(&settings.file, false)?, None, [0.0, 0.0])
    };
    let scale_m = settings
        .metres_per_pixel
        .or(scale_m)
        .ok_or(Problem::NoScale)?;
    let [x_m, y_m] = settings.origin_m.unwrap_or(origin_m);
    Ok(MapImage {
        origin: Some(point(x_m, y_m)),
        width_m: f64::from(picture.size.0) * scale_m,
        height_m: f64::from(picture.size.1) * scale_m,
        media_type: picture.format.to_mime_type().into(),
        data: picture.data.into(),
        wall_below,
    })
}

/// The width of an occupancy map in pixels, and whether each is a wall, row by row from the south.
/// A pixel that is not opaque is unknown ground, and so no wall.
pub(crate) fn walls(map: &MapImage) -> Option<(usize, Vec<bool>)> {
    if map.wall_below == 0 {
        return None;
    }
    let image = decode(&map.data, ImageFormat::Png).ok()?.into_luma_alpha8();
    let width = Some(image.width() as usize).filter(|&width| width > 0)?;
    let rows = image.as_raw().chunks_exact(2 * width).rev();
    let is_wall = |pixel: &[u8]| u32::from(pixel[0]) < map.wall_below && pixel[1] == u8::MAX;
    let walls = rows.flat_map(|row| row.chunks_exact(2).map(is_wall));
    Some((width, walls.collect()))
}

fn read_occupancy_map(path: &Path) -> Result<OccupancyMap, Problem> {
    let map: OccupancyMap = serde_yaml::from_str(&mindpace_text::read_to_string(path)?)?;
    let [x_m, y_m, yaw_rad] = map.origin;
    if !(map.resolution.is_normal() && map.resolution > 0.0 && x_m.is_finite() && y_m.is_finite()) {
        return Err(Problem::Placement);
    }
    if yaw_rad.is_nan() {
        let file = path.display();
        tracing::warn!("{file}: the yaw in origin is not a number, and was taken as 0");
    } else if yaw_rad != 0.0 {
        return Err(Problem::Turned(yaw_rad));
    }
    Ok(map)
}

fn read_picture(path: &Path, negate: bool) -> Result<Picture, Problem> {
    if fs::metadata(path)?.len() > MAX_FILE_BYTES {
        return Err(Problem::LargeFile);
    }
    let data = fs::read(path)?;
    let picture = match image::guess_format(&data) {
        Ok(ImageFormat::Jpeg) if negate => return Err(Problem::NegatedJpeg),
        Ok(format @ ImageFormat::Jpeg) => Picture {
            size: jpeg_size(&data).ok_or(Problem::DamagedJpeg)?,
            format,
            data,
        },
        Ok(format @ (ImageFormat::Png | ImageFormat::Pnm)) => {
            let mut image = decode(&data, format)?;
            let mut data = data;
            if negate {
                image.invert();
            }
            if negate || format != ImageFormat::Png {
                data.clear();
                image.write_to(Cursor::new(&mut data), ImageFormat::Png)?;
            }
            Picture {
                size: (image.width(), image.height()),
                format: ImageFormat::Png,
                data,
            }
        }
        _ => return Err(Problem::UnknownFormat),
    };
    if picture.size.0.max(picture.size.1) > MAX_SIDE_PIXELS
        || picture.data.len() > MAX_PICTURE_BYTES
    {
        return Err(Problem::LargePicture);
    }
    Ok(picture)
}

fn decode(data: &[u8], format: ImageFormat) -> image::ImageResult<DynamicImage> {
    let mut limits = Limits::default();
    limits.max_image_width = Some(MAX_SIDE_PIXELS);
    limits.max_image_height = Some(MAX_SIDE_PIXELS);
    let mut reader = ImageReader::with_format(Cursor::new(data), format);
    reader.limits(limits);
    reader.decode()
}

/// The width and height in a JPEG's frame header (ITU-T T.81, B.2.2). Browsers decode the rest.
fn jpeg_size(data: &[u8]) -> Option<(u32, u32)> {
    let word = |high, low| u16::from_be_bytes([high, low]);
    let mut rest = data.get(2..)?;
    loop {
        rest = match *rest {
            [0xff, 0xff, ..] => &rest[1..],
            [0xff, 0xc0..=0xc2, _, _, _, h0, h1, w0, w1, ..] => {
                let size = (u32::from(word(w0, w1)), u32::from(word(h0, h1)));
                return (size.0 > 0 && size.1 > 0).then_some(size);
            }
            [0xff, _, high, low, ..] => rest.get(2 + usize::from(word(high, low))..)?,
            _ => return None,
        };
    }
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    fn load_from(
        files: &[(&str, &[u8])],
        metres_per_pixel: Option<f64>,
    ) -> Result<MapImage, MapError> {
        let folder = tempfile::tempdir().unwrap();
        for (name, content) in files {
            fs::write(folder.path().join(name), content).unwrap();
        }
        read_map(&MapSettings {
            file: folder.path().join(files[0].0),
            metres_per_pixel,
            origin_m: None,
        })
    }

    #[test]
    fn an_occupancy_map_is_placed_by_its_origin_and_resolution() {
        let yaml = b"\xef\xbb\xbfimage: m.pgm\r\nresolution: 0.5\r\norigin: [-1, 2.5, 0]\r\nnegate: 1\r\nmode: trinary";
        let map = load_from(
            &[
                ("m.yaml", yaml),
                ("m.pgm", b"P5\n# a map\n2 1\n255\n\x00\xfe"),
            ],
            None,
        )
        .unwrap();
        assert_eq!(
            (map.origin, map.width_m, map.height_m),
            (Some(point(-1.0, 2.5)), 1.0, 0.5)
        );
        assert_eq!(map.media_type, "image/png");
        assert_eq!(
            image::load_from_memory(&map.data).unwrap().as_bytes(),
            [255, 1]
        );
    }

    #[test]
    fn a_yaw_that_is_not_a_number_is_taken_as_0() {
        let load = |origin: &str| {
            let yaml = format!("image: m.pgm\nresolution: 0.5\norigin: [{origin}]");
            load_from(
                &[
                    ("m.yaml", yaml.as_bytes()),
                    ("m.pgm", b"P5\n1 1\n255\n\x00"),
                ],
                None,
            )
        };
        for yaw in ["-nan", "nan", ".nan"] {
            let map = load(&format!("-15.0, -10, {yaw}")).unwrap();
            assert_eq!(map.origin, Some(point(-15.0, -10.0)));
        }
        assert!(load("-nan, 0, 0").is_err() && load("0, 0, north").is_err());
    }

    #[test]
    fn a_jpeg_is_measured_past_its_other_segments_and_needs_a_scale() {
        let jpeg: &[u8] = b"\xff\xd8\xff\xe0\x00\x04ab\xff\xff\xc2\x00\x11\x08\x01\x00\x02\x00\x03";
        let map = load_from(&[("m.jpg", jpeg)], Some(0.25)).unwrap();
        assert_eq!(
            (map.width_m, map.height_m, map.media_type.as_str()),
            (128.0, 64.0, "image/jpeg")
        );
        let error = load_from(&[("m.jpg", jpeg)], None).unwrap_err().to_string();
        assert!(
            error.contains("m.jpg") && error.contains("metres_per_pixel"),
            "{error}"
        );
    }

    #[test]
    fn a_turned_or_missing_map_is_refused_by_name() {
        let error = |yaml: &str| {
            load_from(&[("m.yaml", yaml.as_bytes())], None)
                .unwrap_err()
                .to_string()
        };
        assert!(error("{image: m.pgm, resolution: 1, origin: [0, 0, 1.5]}").contains("yaw"));
        assert!(
            error("{image: m.pgm, resolution: .nan, origin: [0, 0, 0]}").contains("resolution")
        );
        assert!(error("{image: gone.pgm, resolution: 1, origin: [0, 0, 0]}").contains("gone.pgm"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..ProptestConfig::default() })]

        #[test]
        fn any_jpeg_has_a_positive_size_or_none(
            data in prop::collection::vec(prop::sample::select(&[0xff, 0xff, 0xc0, 0xe1, 0, 0, 2][..]), 0..40)
        ) {
            prop_assert!(jpeg_size(&data).is_none_or(|(width, height)| width > 0 && height > 0));
        }
    }
}
