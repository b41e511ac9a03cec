import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "build/", "dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, link: "readonly" } } },
  // It defines `link` for the scripts that are joined on after it.
  { files: ["**/link.js"], languageOptions: { globals: { link: "off" } }, rules: { "no-unused-vars": "off" } },
];
