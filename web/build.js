// Bundles src/ into the Python package, so that its users need no Node.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const outdir = "../typemaps/_web/static";

await build({
  entryPoints: ["src/map.js", "src/map.css", "src/explorer.js", "src/explorer.css", "src/explorer.html"],
  outdir,
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  legalComments: "none",
});

const three = "node_modules/three";
const { version } = JSON.parse(readFileSync(`${three}/package.json`, "utf8"));
const licence = readFileSync(`${three}/LICENSE`, "utf8");
writeFileSync(`${outdir}/LICENCES.txt`, `The scripts of typemaps include three.js ${version}.\n\n${licence}`);
