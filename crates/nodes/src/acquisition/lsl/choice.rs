//! Which of the streams on the network to read.

use mindpace_decode::live::check_layout;

use super::Stream;
use crate::acquisition::live::Ending;

/// The index of the one stream with this name or source id, or else of this type.
pub(super) fn choose(streams: &[Stream], wanted: Option<&str>) -> Result<usize, Ending> {
    let matching = |matches: &dyn Fn(&Stream) -> bool| -> Vec<usize> {
        (0..streams.len())
            .filter(|&index| matches(&streams[index]))
            .collect()
    };
    let kind = wanted.unwrap_or("EEG");
    let mut chosen = matching(&|stream| {
        Some(stream.name.as_str()) == wanted || Some(stream.source_id.as_str()) == wanted
    });
    if chosen.is_empty() {
        chosen = matching(&|stream| stream.kind.eq_ignore_ascii_case(kind));
    }
    match chosen[..] {
        [] => Err(Ending::Lost(format!(
            "no LSL stream has the name or type {kind:?}: start its sender, or see `mindpace streams`"
        ))),
        [index] => {
            let stream = &streams[index];
            let fit = if stream.is_text {
                Err("it carries text".into())
            } else {
                check_layout(stream.n_channels, stream.sample_rate)
                    .map_err(|error| error.to_string())
            };
            fit.map(|()| index).map_err(|cause| {
                Ending::Unfit(format!(
                    "the LSL stream {:?} is not EEG: {cause}",
                    stream.name
                ))
            })
        }
        // Taking any would risk pacing one person by another's brain.
        _ => {
            let name = |&index: &usize| {
                format!(
                    "{:?} (source id {:?})",
                    streams[index].name, streams[index].source_id
                )
            };
            let mut names: Vec<_> = chosen.iter().map(name).collect();
            names.sort();
            Err(Ending::Unfit(format!(
                "several LSL streams match {kind:?}: {}. Give one's name or source id, as --eeg lsl:NAME",
                names.join(", ")
            )))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stream(name: &str, kind: &str, sample_rate: f64) -> Stream {
        let (name, kind) = (name.to_owned(), kind.to_owned());
        Stream {
            source_id: format!("{name}-1"),
            name,
            kind,
            n_channels: 4,
            sample_rate,
            host: String::new(),
            is_text: false,
        }
    }

    #[test]
    fn a_stream_is_taken_by_name_source_or_type_but_never_by_chance() {
        let streams = [
            stream("Events", "Markers", 0.0),
            stream("Muse", "EEG", 256.0),
            stream("Cap", "eeg", 500.0),
        ];
        assert_eq!(choose(&streams[..2], None).unwrap(), 1);
        assert_eq!(choose(&streams, Some("Cap")).unwrap(), 2);
        assert_eq!(choose(&streams, Some("Muse-1")).unwrap(), 1);
        assert!(
            matches!(choose(&streams, None), Err(Ending::Unfit(text)) if text.contains("Muse") && text.contains("Cap"))
        );
        assert!(matches!(
            choose(&streams, Some("Markers")),
            Err(Ending::Unfit(_))
        ));
        assert!(matches!(
            choose(&streams, Some("Other")),
            Err(Ending::Lost(_))
        ));
    }
}
