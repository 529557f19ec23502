//! The XML that describes a stream.

use roxmltree::{Document, Node};

use crate::{ChannelLayout, StatedChannel, channels::Hints, limits, sample_type::SampleType};

/// The XML parser recurses, so nesting is bounded first. Stream headers nest about six deep.
const MAX_DEPTH: i32 = 100;

#[derive(Clone)]
pub(super) struct StreamHeader {
    pub(super) name: String,
    /// Such as `eeg` or `markers`, in lower case.
    pub(super) content: String,
    pub(super) n_channels: usize,
    /// 0 if the stream is irregular.
    pub(super) nominal_rate_hz: f64,
    /// None for strings.
    pub(super) sample_type: Option<SampleType>,
    /// The channels that are described, which may be fewer than there are.
    pub(super) described: Vec<StatedChannel>,
}

impl StreamHeader {
    pub(super) fn parse(bytes: &[u8]) -> Result<Self, String> {
        let xml = mindpace_text::decode(bytes);
        if depth(&xml) > MAX_DEPTH {
            return Err("its XML is nested too deeply".to_owned());
        }
        let document =
            Document::parse(&xml).map_err(|error| format!("its XML is faulty: {error}"))?;
        let root = document.root_element();
        let sample_type = match text(root, "channel_format").as_str() {
            "int8" => Some(SampleType::I8),
            "int16" => Some(SampleType::I16),
            "int32" => Some(SampleType::I32),
            "int64" => Some(SampleType::I64),
            "float32" => Some(SampleType::F32),
            "double64" => Some(SampleType::F64),
            "string" => None,
            other => return Err(format!("its channel_format {other:?} is unknown")),
        };
        let n_channels = limits::check_channels(text(root, "channel_count").parse().unwrap_or(0))?;
        let list = child(root, "desc").and_then(|desc| child(desc, "channels"));
        let channels = list
            .into_iter()
            .flat_map(|list| list.children().filter(Node::is_element));
        let describe = |node| {
            let label = Some(text(node, "label")).filter(|label| !label.is_empty());
            let name = label.unwrap_or_else(|| text(node, "name"));
            StatedChannel::new(&name, &text(node, "type"), &text(node, "unit"))
        };
        let rate_hz = text(root, "nominal_srate").replace(',', ".").parse();
        Ok(Self {
            name: text(root, "name"),
            content: text(root, "type").to_lowercase(),
            n_channels,
            nominal_rate_hz: rate_hz
                .ok()
                .and_then(|rate_hz| limits::check_rate(rate_hz).ok())
                .unwrap_or(0.0),
            sample_type,
            described: channels.take(n_channels).map(describe).collect(),
        })
    }

    /// Whether its samples are events, whatever rate it declares.
    pub(super) fn holds_markers(&self) -> bool {
        let named = ["marker", "event", "trigger", "stim"]
            .iter()
            .any(|word| self.content.contains(word));
        self.sample_type.is_none() || named
    }

    /// The time between two samples; 0 if the stream is irregular.
    pub(super) fn period_s(&self) -> f64 {
        if self.nominal_rate_hz > 0.0 {
            self.nominal_rate_hz.recip()
        } else {
            0.0
        }
    }

    pub(super) fn layout(&self, hints: &Hints) -> ChannelLayout {
        let mut stated = self.described.clone();
        stated.resize_with(self.n_channels, StatedChannel::default);
        ChannelLayout::of_xdf_stream(&self.name, stated, hints)
    }
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn text(node: Node, name: &str) -> String {
    let child = node.children().find(|child| child.has_tag_name(name));
    child
        .and_then(|child| child.text())
        .unwrap_or_default()
        .trim()
        .to_owned()
}

/// The deepest nesting of elements, roughly.
fn depth(xml: &str) -> i32 {
    let mut depth = 0;
    let after = |tag: &str| {
        let is_empty = tag
            .split_once('>')
            .is_some_and(|(inside, _)| inside.ends_with('/'));
        depth += if tag.starts_with('/') {
            -1
        } else {
            i32::from(!is_empty && !tag.starts_with(['?', '!']))
        };
        depth
    };
    xml.split('<').skip(1).map(after).max().unwrap_or(0)
}
