// Bundles web/ into the folder given, or into dist/. The same sources give the same bytes.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "dist";
const banner = "/* @generated from crates/console/web by `npm run build`. Third-party licences: /notices.txt */";

const { metafile } = await build({
  entryPoints: { console: "web/main.tsx" },
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome111", "firefox121", "safari17"],
  loader: { ".woff2": "dataurl" },
  banner: { js: banner, css: banner },
  metafile: true,
});
for (const file of ["index.html", "icon.svg"]) copyFileSync(`web/${file}`, `${outdir}/${file}`);

/** A package's licence. Those that ship no such file state it in the comment that heads each module. */
function notice(name) {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const headings = modules
    .filter((path) => path.startsWith(`${folder}/`))
    .map((path) => /^(\/\/.*\n)*/.exec(readFileSync(path, "utf8"))[0].replace(/^\/\/ ?/gm, ""))
    .filter((heading) => heading.startsWith("Copyright"));
  const text = file ? readFileSync(`${folder}/${file}`, "utf8") : [...new Set(headings)].join("\n");
  if (!text) throw new Error(`${name} states no licence`);
  return `${name} ${version}, ${license}\n\n${text.trim()}\n`;
}

const modules = Object.keys(metafile.inputs).sort();
const packages = new Set(modules.flatMap((path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
const notices = [...[...packages].map(notice), readFileSync("licences/Apache-2.0.txt", "utf8")];
writeFileSync(`${outdir}/notices.txt`, notices.join(`\n${"-".repeat(80)}\n\n`));
