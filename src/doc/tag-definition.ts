// All that it takes to declare a tag, in the registry, the configuration or a plugin.
export { TAG_KINDS, type CustomTag } from './tag-grammar.js';
export type { ReportTagFault, TagDefinition } from './tag.js';
