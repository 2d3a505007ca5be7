import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/", "**/*.min.js"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "curly": "error",
      "eqeqeq": "error",
      "max-len": ["error", 140],
      "prefer-const": "error",

      // The compiler checks names, across the 3D view's plain scripts too.
      "no-undef": "off",
    },
  },
  { files: ["src/Reports/Viewer/*.js"], languageOptions: { sourceType: "script" } },
];
