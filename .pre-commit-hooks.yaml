- id: jsdoclint
  name: jsdoclint
  description: Find names in doc comments and Markdown that the code no longer has.
  entry: jsdoclint
  language: node
  files: &sources (?i)\.([cm]?[jt]s|[jt]sx|vue|svelte|html?|md[xc]?|markdown)$
  # The dashes keep a file name from being read as an option.
  args: ['--']
  require_serial: true

- id: jsdoclint-fix
  name: jsdoclint --fix
  description: Rewrite names in doc comments and Markdown that the code no longer has.
  entry: jsdoclint --fix
  language: node
  files: *sources
  args: ['--']
  require_serial: true

- id: jsdoclint-staged
  name: jsdoclint --staged
  description: Find the stale names that this commit introduces, in any file.
  entry: jsdoclint --staged
  language: node
  pass_filenames: false
  # Otherwise a commit that only deletes files would be skipped.
  always_run: true
  # Otherwise the leftovers of a commit that passes would be hidden.
  verbose: true
