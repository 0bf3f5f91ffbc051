import { TAG_KINDS, type TagDefinition } from '../doc/tag-definition.js';
import type { Plugin, Rule } from '../rule/rule.js';
import { InputError, messageOf } from '../source/input-error.js';

const HOOKS = ['comment', 'file', 'project', 'unusedSuppression'] as const;
const RULE_NAME = /^\w[\w/-]*$/;

/** What a custom tag may be called. */
export const TAG_NAME = /^[A-Za-z_][\w-]*$/;

/** Checks the shape of a plugin, and wraps its functions so that whatever they throw names the plugin. */
export function guardPlugin(plugin: Plugin, fallbackName: string): Required<Plugin> {
  const name = plugin?.name ?? fallbackName;
  const refuse = (fault: string): never => {
    throw new InputError(`The plugin "${name}" cannot be used: ${fault}.`);
  };
  if (typeof plugin !== 'object' || plugin === null || !(plugin.rules ?? plugin.tags)) {
    refuse('its default export must be an object with "rules" or "tags"');
  }
  const { rules = [], tags = [] } = plugin;
  if (![rules, tags].every((list) => Array.isArray(list))) refuse('its "rules" and "tags" must be arrays');

  const guardRule = (rule: Rule): Rule => {
    if (typeof rule?.name !== 'string' || !RULE_NAME.test(rule.name)) {
      refuse('every rule needs a "name" of letters, digits and "_"');
    }
    const hooks = HOOKS.filter((hook) => typeof rule[hook] === 'function');
    if (hooks.length === 0) refuse(`the rule "${rule.name}" has no "comment", "file" or "project" function`);
    const guarded = hooks.map((hook) => [
      hook,
      guard(rule, hook, `The plugin "${name}" threw in the rule ${rule.name}`),
    ]);
    // The hooks that only built-in rules have may be a plugin's own fields.
    const ownFields = { ...rule, page: undefined, ignoredComment: undefined };
    return { ...ownFields, summary: rule.summary ?? '', ...(Object.fromEntries(guarded) as Partial<Rule>) };
  };
  const guardTag = (tag: TagDefinition): TagDefinition => {
    if (typeof tag?.name !== 'string' || !TAG_NAME.test(tag.name)) refuse('every tag needs a "name", without the "@"');
    if (!TAG_KINDS.includes(tag.kind)) refuse(`the "kind" of @${tag.name} must be one of ${TAG_KINDS.join(', ')}`);
    return tag.parse
      ? { ...tag, parse: guard(tag, 'parse', `The plugin "${name}" threw in the tag @${tag.name}`) }
      : tag;
  };
  return { name, rules: rules.map(guardRule), tags: tags.map(guardTag) };
}

/** A fault in a plugin's own code. */
export class PluginError extends InputError {}

function guard<Owner>(owner: Owner, method: keyof Owner, blame: string): (...parameters: unknown[]) => unknown {
  return (...parameters) => {
    try {
      const result = (owner[method] as (...parameters: unknown[]) => unknown)(...parameters);
      if (!(result instanceof Promise)) return result;
      result.catch(() => undefined);
      throw new Error('it returned a promise, but rules and tags must be synchronous');
    } catch (error) {
      throw error instanceof PluginError ? error : new PluginError(`${blame}: ${messageOf(error)}`);
    }
  };
}
