import js from "@eslint/js";

export default [
  { ignores: ["**/target/", "**/.*/"] },
  js.configs.recommended,
  {
    files: ["**/src/main/resources/**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      // tsc knows the browser's globals, and those that one script leaves for another.
      "no-undef": "off",
      eqeqeq: "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "COBOL text and file names must stay text: build nodes instead.",
        })),
      ],
    },
  },
];
