// A comment that a tool reads is code, and its words are none of ours.

const DIRECTIVES = [
  /** `eslint-disable`, `prettier-ignore`, `c8 ignore`, `cspell:words`. */
  /(?:es|ts|js|ox|style|deno-|jsdoc)(?:lint|hint)\b|[\w-]+[- ](?:ignore|disable)\b|(?:node:coverage|c?spell\w*|codegen):/,
  /** `global $`, `exported fire`. */
  /(?:globals?|exported) [\w$:, ]+(?:\*\/|$)/,
  /** `@ts-expect-error`, `@jsx h`, `@vitest-environment`, `@filename:`, `#__PURE__`, `@license`. */
  /@(?:\w+-\w|jsx|flow|filename|license|preserve)|[@#]__/,
  /** `#region fire`, `#if`, `# sourceMappingURL`, `--8<-- [start:fire]`, `[START fire]`, `docs:start:fire`. */
  /# ?(?:(?:end|doc|enddoc)?region|if|endif|source)|-+8<|\[(?:START|END|!)|[\w-]+:(?:start|end)\b/,
  /** `webpackChunkName: "fire"`, `<reference path="…" />`, Flow's `:: type`. */
  /webpack[A-Z]|<(?:reference|amd-)|::? /,
];
const TOOL_COMMENT = new RegExp(`^/\\*!|^/[/*]+\\s*(?:${DIRECTIVES.map(({ source }) => source).join('|')})`);

/** Whether a comment, with its delimiters, is meant for a tool. */
export function isToolComment(comment: string): boolean {
  return TOOL_COMMENT.test(comment);
}
