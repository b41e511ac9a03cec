import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "build/", "dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, link: "readonly", unpack: "readonly", BUILD: "readonly" } } },
  // They define `link` and `unpack` for the scripts that are joined on after them.
  { files: ["**/link.js", "**/packs.js"], languageOptions: { globals: { link: "off", unpack: "off" } }, rules: { "no-unused-vars": "off" } },
];
