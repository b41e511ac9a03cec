// The two steps of a build that need Node. Each converts the files of a folder in place.
//   node in_node.mjs compile PYODIDE FOLDER OPTIMIZE    Python to bytecode
//   node in_node.mjs markdown MARKED FOLDER             Markdown to HTML
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";

const [step, tool, folder, optimize] = argv.slice(2);
const load = (file) => import(pathToFileURL(join(tool, file)));

if (step === "compile") {
  const pyodide = await (await load("pyodide.mjs")).loadPyodide();
  pyodide.mountNodeFS("/folder", folder);
  pyodide.runPython(readFileSync(new URL("compiling.py", import.meta.url), "utf8"));
  pyodide.globals.get("compile_folder")("/folder", Number(optimize));
} else {
  const { marked } = await load("lib/marked.esm.js");
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), marked.parse(readFileSync(join(folder, name), "utf8")));
}
