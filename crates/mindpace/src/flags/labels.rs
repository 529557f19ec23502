//! Which markers of a recording are targets and which are not.

use mindpace_decode::Labels;

#[derive(Clone, Default, clap::Args)]
pub(crate) struct LabelFlags {
    /// Marker label of a target; can be repeated. A run's folder needs none
    #[arg(long, value_name = "LABEL")]
    pub(crate) target: Vec<String>,
    /// Marker label of a non-target; can be repeated. Without it, standards are cut from quiet stretches
    #[arg(long, value_name = "LABEL")]
    pub(crate) nontarget: Vec<String>,
}

impl LabelFlags {
    pub(crate) fn labels(&self) -> Labels {
        Labels {
            target: self.target.clone(),
            nontarget: self.nontarget.clone(),
            ..Labels::default()
        }
    }
}
