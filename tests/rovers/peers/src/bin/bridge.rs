//! zenoh-bridge-ros2dds: its plugin on a Zenoh router that listens on the endpoint given.

use zenoh::internal::{plugins::PluginsManager, runtime::RuntimeBuilder};
use zenoh_plugin_ros2dds::ROS2Plugin;

#[tokio::main(worker_threads = 1)]
async fn main() -> zenoh::Result<()> {
    let endpoint = std::env::args().nth(1).ok_or("usage: bridge ENDPOINT")?;
    let mut config = zenoh::Config::default();
    config.insert_json5("mode", "'router'")?;
    config.insert_json5("listen/endpoints", &format!("[{endpoint:?}]"))?;
    config.insert_json5("scouting/multicast/enabled", "false")?;
    config.insert_json5("plugins/ros2dds", "{}")?;
    config.insert_json5("plugins_loading/enabled", "true")?;

    let mut plugins = PluginsManager::static_plugins_only();
    plugins.declare_static_plugin::<ROS2Plugin, &str>("ros2dds", true);
    let mut runtime = RuntimeBuilder::new(config)
        .plugins_manager(plugins)
        .build()
        .await?;
    runtime.start().await?;
    println!("ready");
    std::future::pending().await
}
