/** The largest file that is read, in bytes. */
export const MAX_FILE_SIZE = 32 * 1024 * 1024;

/** The deepest nesting of brackets, templates and JSX elements that is scanned. */
export const MAX_NESTING = 1000;

/** The most tags in one comment. */
export const MAX_TAGS = 10_000;
