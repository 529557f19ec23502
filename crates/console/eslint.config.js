import typescript from "typescript-eslint";

export default typescript.config({ ignores: ["**/generated/"] }, typescript.configs.strictTypeChecked, {
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    eqeqeq: "error",
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "no-restricted-syntax": [
      "error",
      {
        selector: "JSXIdentifier[name='dangerouslySetInnerHTML'], Identifier[name='innerHTML']",
        message: "Names and reasons come from outside and must stay text.",
      },
    ],
  },
});
