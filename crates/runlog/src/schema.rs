//! The protobuf schema that MCAP stores beside each type of message.

use std::sync::LazyLock;

use prost::Message;
use prost_types::{FileDescriptorProto, FileDescriptorSet};

static FILES: LazyLock<Vec<FileDescriptorProto>> = LazyLock::new(|| {
    let set = FileDescriptorSet::decode(mindpace_wire::DESCRIPTORS);
    let mut files = set.expect("the build made these descriptors").file;
    // Comments are most of the bytes, and each file of a log holds each schema twice.
    for file in &mut files {
        file.source_code_info = None;
    }
    files
});

/// The encoded set of the file that defines `full_name`, after the files that it imports.
pub(super) fn schema_of(full_name: &str) -> Vec<u8> {
    let name = full_name.rsplit('.').next().unwrap_or_default();
    let defines = |file: &&FileDescriptorProto| {
        file.message_type
            .iter()
            .any(|message| message.name() == name)
    };
    let mut set = FileDescriptorSet::default();
    if let Some(file) = FILES.iter().find(defines) {
        add_with_imports(file, &mut set);
    }
    set.encode_to_vec()
}

fn add_with_imports(file: &FileDescriptorProto, set: &mut FileDescriptorSet) {
    if set.file.iter().any(|added| added.name == file.name) {
        return;
    }
    for import in FILES
        .iter()
        .filter(|other| file.dependency.iter().any(|name| name == other.name()))
    {
        add_with_imports(import, set);
    }
    set.file.push(file.clone());
}
