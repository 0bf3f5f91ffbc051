import type { Rule } from '../src/rule/api.js';
import chainable from './chainable.js';
import classMismatch from './class-mismatch.js';
import deprecatedUse from './deprecated-use.js';
import dupMember from './dup-member.js';
import dupParam from './dup-param.js';
import extend from './extend.js';
import fires from './fires.js';
import global from './global.js';
import hide from './hide.js';
import inheritdoc from './inheritdoc.js';
import link from './link.js';
import linkAmbiguous from './link-ambiguous.js';
import mention from './mention.js';
import nameMismatch from './name-mismatch.js';
import nameMissing from './name-missing.js';
import nodoc from './nodoc.js';
import paramCount from './param-count.js';
import paramMismatch from './param-mismatch.js';
import privateMissing from './private-missing.js';
import propertyMismatch from './property-mismatch.js';
import renamed from './renamed.js';
import reqAfterOpt from './req-after-opt.js';
import singStatic from './sing-static.js';
import subproperty from './subproperty.js';
import syntax from './syntax.js';
import tag from './tag.js';
import tagRepeated from './tag-repeated.js';
import tagSyntax from './tag-syntax.js';
import tagTypo from './tag-typo.js';
import templateMismatch from './template-mismatch.js';
import typeName from './type-name.js';
import unusedDisable from './unused-disable.js';

/** The built-in rules, in the order in which the manual lists them. */
export const BUILTIN_RULES: readonly Rule[] = [
  nameMismatch,
  paramMismatch,
  templateMismatch,
  propertyMismatch,
  privateMissing,
  tagRepeated,
  syntax,
  tagSyntax,
  tagTypo,
  nameMissing,
  dupParam,
  subproperty,
  link,
  mention,
  inheritdoc,
  extend,
  chainable,
  renamed,
  tag,
  nodoc,
  classMismatch,
  paramCount,
  reqAfterOpt,
  global,
  dupMember,
  singStatic,
  hide,
  linkAmbiguous,
  fires,
  typeName,
  deprecatedUse,
  unusedDisable,
];
