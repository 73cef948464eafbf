//! With the feature `bundled-node`, this puts the building machine's Node, and its license, into the program.

use std::path::Path;
use std::process::{exit, Command};
use std::{env, fs};

const OLDEST_NODE: u32 = 20;

/// In Node's own archives, and in packages of them.
const LICENSES: [&str; 4] =
    ["LICENSE", "share/doc/nodejs/LICENSE", "share/doc/node/LICENSE", "share/doc/nodejs/copyright"];

/// Prints a line for each thing that must be known of the Node that runs it.
const PROBE: &str = r#"[
  parseInt(process.versions.node),
  process.platform + "-" + process.arch,
  Object.entries(process.config.variables).some(([name, value]) => name.startsWith("node_shared") && String(value) === "true"),
  require("crypto").createHash("sha256").update(require("fs").readFileSync(process.execPath)).digest("hex").slice(0, 16),
  process.execPath,
].join("\n")"#;

/// Gives a digest of the Node that it has copied.
fn bundle_node() -> Result<String, String> {
    let variable = format!("{}_NODE", "libraryname".to_uppercase());
    println!("cargo:rerun-if-env-changed={variable}");
    let program = env::var(&variable).ok().filter(|name| !name.is_empty());
    let program = program.as_deref().unwrap_or("node");
    let advice = format!(
        "Put Node {OLDEST_NODE} or later, from nodejs.org, on PATH, or name it with {variable}."
    );
    let refusal = |cause: &str| format!("\"{program}\" {cause}. {advice}");

    let probed = Command::new(program).args(["-p", PROBE]).env_remove("NODE_OPTIONS").output();
    let probed = probed.map_err(|cause| refusal(&format!("could not be run: {cause}")))?;
    let answer = String::from_utf8_lossy(&probed.stdout);
    let (major, system, is_shared, digest, node) = match answer.lines().collect::<Vec<_>>()[..] {
        [major, system, is_shared, digest, node] => (major, system, is_shared, digest, node),
        _ => return Err(refusal("does not answer as Node does")),
    };
    if major.parse().unwrap_or(0) < OLDEST_NODE {
        return Err(refusal(&format!("is Node {major}")));
    }
    if system != "nodesystem" {
        return Err(refusal(&format!("is for {system}, and this crate for {}", "nodesystem")));
    }
    if is_shared == "true" {
        return Err(refusal("needs this system's libraries, so a copy would not run elsewhere"));
    }
    let root = Path::new(node).ancestors().nth(2).unwrap_or_else(|| Path::new("/"));
    let license = LICENSES.iter().map(|path| root.join(path)).find(|path| path.exists());
    let license = license.ok_or_else(|| refusal("is not copied without its license"))?;

    let output = env::var_os("OUT_DIR").ok_or("Cargo has not set OUT_DIR.")?;
    for (source, name) in [(Path::new(node), "node"), (&license, "LICENSE")] {
        println!("cargo:rerun-if-changed={}", source.display());
        // A copy would keep the mode, and one that is read-only could not be replaced.
        fs::read(source)
            .and_then(|contents| fs::write(Path::new(&output).join(name), contents))
            .map_err(|cause| format!("{} could not be copied: {cause}.", source.display()))?;
    }
    Ok(digest.to_owned())
}

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let mut suffix = String::new();
    if cfg!(feature = "bundled-node") {
        let digest = bundle_node().unwrap_or_else(|cause| {
            eprintln!("The feature bundled-node needs a Node to bundle. {cause}");
            exit(1)
        });
        suffix = format!("-node-{digest}");
    }
    println!("cargo:rustc-env=BUNDLED_NODE_SUFFIX={suffix}");
}
