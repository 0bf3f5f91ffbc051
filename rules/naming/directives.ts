import { memoised, type Doclet } from '../../src/rule/api.js';

const YARD_DIRECTIVE = /[\s*]@![a-z]/;

/** Whether one comment documents several things, each under a line such as `@!attribute size`. */
export const hasDirectives = memoised(({ file, comment }: Doclet): boolean =>
  YARD_DIRECTIVE.test(file.text.slice(comment.start, comment.end)),
);
