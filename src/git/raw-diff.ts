/** One line of `git diff --raw`. Its names are from the top of the repository. */
export interface RawEntry {
  /** The commit that `git diff-tree --stdin` names before its entries. */
  readonly commit: string;
  readonly oldMode: string;
  readonly newMode: string;
  readonly oldId: string;
  readonly newId: string;
  /** `A`, `D`, `M`, `U`, or `R` with a percentage. */
  readonly status: string;
  readonly oldName: string;
  readonly newName: string;
}

/** Reads the fields that a raw diff prints with `-z`. */
export function rawEntriesOf(fields: readonly string[]): RawEntry[] {
  const entries: RawEntry[] = [];
  let commit = '';
  for (let at = 0; at < fields.length;) {
    const field = fields[at++]!;
    if (!field.startsWith(':')) {
      commit = field;
      continue;
    }
    const [oldMode = '', newMode = '', oldId = '', newId = '', status = ''] = field.slice(1).split(' ');
    const oldName = fields[at++]!;
    const newName = status.startsWith('R') ? fields[at++]! : oldName;
    entries.push({ commit, oldMode, newMode, oldId, newId, status, oldName, newName });
  }
  return entries;
}
