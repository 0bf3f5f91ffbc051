- id: jsdoclint
  name: jsdoclint
  description: Find names in doc comments that the code no longer has.
  entry: jsdoclint
  language: node
  files: &sources (?i)\.([cm]?[jt]s|[jt]sx|vue|svelte|html?)$
  # The dashes keep a file name from being read as an option.
  args: ['--']
  require_serial: true

- id: jsdoclint-fix
  name: jsdoclint --fix
  description: Rewrite names in doc comments that the code no longer has.
  entry: jsdoclint --fix
  language: node
  files: *sources
  args: ['--']
  require_serial: true
