/**
 * An ESLint rule that judges every import and re-export of a file, type-only ones included.
 *
 * @param {(file: string, target: string) => string | undefined} faultOf Says why `file` may not import `target`.
 * @returns {import('eslint').Rule.RuleModule}
 */
export const importRule = (faultOf) => ({
  create(context) {
    const check = (node) => {
      const target = node.source?.value;
      const message = typeof target === 'string' && faultOf(context.filename, target);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
});
