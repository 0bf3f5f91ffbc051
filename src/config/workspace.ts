import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { DialectSetting } from '../doc/dialect.js';
import { portablePath } from '../files/paths.js';
import { settingsOf, type Settings, type WarningsSource } from '../lint/settings.js';
import type { Plugin } from '../rule/rule.js';
import { InputError, messageOf } from '../source/input-error.js';
import { loadPlugin } from './load-module.js';
import { parseConfigFile } from './parse-config.js';
import { locateProject, type ProjectPlaces } from './project-root.js';
import { DIALECT_SETTINGS, type Configuration } from './schema.js';
import { choiceOf, validateConfiguration } from './validate.js';

/** What a caller may say on top of the configuration. */
export interface WorkspaceOptions {
  /** The folder that paths are relative to, and in which the search for a configuration starts. */
  readonly cwd?: string;
  /** The configuration file to use, or `false` for none. */
  readonly config?: string | false;
  /** Applied after those of the configuration. */
  readonly warnings?: string | readonly string[];
  readonly dialect?: DialectSetting;
  /** More files to leave out, in the syntax of `.gitignore`. */
  readonly ignore?: readonly string[];
  /** More plugins: files, packages, or the objects that they export. */
  readonly plugins?: readonly (string | Plugin)[];
}

/** A project on disk, and the settings that hold in it. */
export interface Workspace extends ProjectPlaces {
  readonly cwd: string;
  /** What the configuration file says. */
  readonly configuration: Configuration;
  readonly settings: Settings;
  /** Patterns to ignore, each list with the folder that it is relative to. */
  readonly ignores: readonly { readonly folder: string; readonly patterns: readonly string[] }[];
}

/**
 * Finds and loads the configuration, and puts the options on top of it.
 *
 * @param places The project, if it is not that of the working folder.
 */
export function openWorkspace(options: WorkspaceOptions = {}, places?: ProjectPlaces): Workspace {
  const cwd = resolve(options.cwd ?? '.');
  const { root, configFile, baselineFile } = places ?? locateProject(cwd, options.config);
  const shownFile = configFile ? portablePath(cwd, configFile) : '';
  const configuration = configFile ? loadConfiguration(configFile, shownFile) : {};
  const sources = (texts: string | readonly string[] | undefined, origin: string, folder: string): WarningsSource[] =>
    listOf(texts).map((text) => ({ text, origin, resolvePath: (path) => resolveWarningPath(path, folder, root) }));
  const plugins = [
    ...listOf(configuration.plugins).map((specifier) => loadPlugin(specifier, configFile ? dirname(configFile) : root)),
    ...(options.plugins ?? []).map((plugin) => (typeof plugin === 'string' ? loadPlugin(plugin, cwd) : plugin)),
  ];
  const settings = settingsOf({
    warnings: [
      ...sources(configuration.warnings, `${shownFile}: "warnings"`, root),
      ...sources(options.warnings, '--warnings', cwd),
    ],
    dialect: choiceOf(options.dialect ?? configuration.dialect ?? 'auto', DIALECT_SETTINGS, '"dialect"'),
    tags: configuration.tags,
    // One that both the configuration and the caller name is loaded once.
    plugins: plugins.filter(
      (plugin, at) => plugins.findIndex((other) => other.rules === plugin.rules && other.tags === plugin.tags) === at,
    ),
  });
  const ignores = [
    { folder: root, patterns: listOf(configuration.ignore) },
    { folder: cwd, patterns: options.ignore ?? [] },
  ];
  return { cwd, root, configFile, baselineFile, configuration, settings, ignores };
}

/** A string, or a list of them, as a list. */
export function listOf(strings: string | readonly string[] | undefined): readonly string[] {
  return typeof strings === 'string' ? [strings] : (strings ?? []);
}

function loadConfiguration(path: string, shown: string): Configuration {
  if (!existsSync(path)) throw new InputError(`${shown}: There is no such configuration file.`);
  try {
    return validateConfiguration(parseConfigFile(path));
  } catch (error) {
    throw new InputError(`${shown}: ${messageOf(error)}`);
  }
}

/** `./x`, `../x` and an absolute path that exists are places. Any other path is a substring, and stays one. */
function resolveWarningPath(written: string, folder: string, root: string): string {
  const path = written.replaceAll('\\', '/');
  const isExplicit = /^\.\.?(?:\/|$)/.test(path);
  if (!isExplicit && !(isAbsolute(path) && existsSync(path))) return path;
  const fromRoot = portablePath(root, resolve(folder, path));
  if (/^\.\.(?:\/\.\.)*$/.test(fromRoot) && isExplicit) return './';
  // `/lib` most likely means the project's, though the machine has one too.
  return !isExplicit && fromRoot.startsWith('..') ? path : `./${fromRoot}`;
}
