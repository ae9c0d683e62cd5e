import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import globals from "globals";

const layout = stylistic.configs.customize({ quotes: "double", semi: true, braceStyle: "1tbs", arrowParens: true });

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/", "out/"] },
  js.configs.recommended,
  layout,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "@stylistic/max-len": ["error", 120],
      "@stylistic/operator-linebreak": "off",
      "@stylistic/quotes": ["error", "double", { avoidEscape: true }],
      "curly": "error",
      "eqeqeq": "error",
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-return-assign": ["error", "always"],
      "one-var": ["error", "never"],
      "prefer-const": "error",
    },
  },
  {
    // C# joins these into one script, so they share their names. tsc sees them together, and checks those names.
    files: ["src/Spillover.Rendering/assets/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
