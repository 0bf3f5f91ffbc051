// Links that name the module which they lead into: `@shop/core#Cart`, `shop!Cart`, `[cart].Cart`.
import { excerptAt, isNamePath } from '../../src/rule/api.js';
import type { Excerpt, Project, Resolution, SourceFile } from '../../src/rule/api.js';
import { unknown, type DeclarationReference } from '../../src/rule/internal.js';

const PACKAGE_PREFIX = /^([a-z][\w.-]*)#(?=[^#])/;

/** TSDoc's reading of `shop#Cart`, if `shop` is one of the project's packages, or one that it depends on. */
export function asPackageReference(
  project: Project,
  from: SourceFile,
  link: Excerpt,
): DeclarationReference | undefined {
  const module = PACKAGE_PREFIX.exec(link.text)?.[1];
  if (module === undefined) return undefined;
  const { modules } = project.symbols.files;
  const own = modules.packageOf(from.path);
  const isPackage =
    own?.name === module || own?.dependencies.has(module) || modules.resolveInDocs(from.path, module).length > 0;
  const skipped = module.length + 1;
  return isPackage ? { module, target: excerptAt(link.start + skipped, link.text.slice(skipped)) } : undefined;
}

/** What a name stands for among a module's exports. It is missing only if every file behind the module lacks it. */
export function resolveInModule(project: Project, from: SourceFile, module: string, target: Excerpt): Resolution {
  if (!isNamePath(target.text)) return unknown([], 'it is an address, not a name');
  const resolutions = filesBehind(project, from, module).map((path) => resolveInFile(project, path, target));
  const best = resolutions.find(({ status }) => status !== 'missing') ?? resolutions[0];
  if (!best) return unknown([], `${module} is not one of the project's modules`);
  return best.status === 'missing' && best.steps.length === 0 ? { ...best, holder: module } : best;
}

function resolveInFile(project: Project, path: string, target: Excerpt): Resolution {
  const { symbols } = project;
  const file = symbols.files.consult(path);
  if (!file) return unknown([], `${path} cannot be read`);
  const asExport = symbols.resolveIn(symbols.moduleOf(file), target);
  if (asExport.status !== 'missing' || asExport.steps.length > 0) return asExport;
  // A generator may list under a module what it does not export: a `@typedef`, or a name from another entry.
  const inScope = project.resolve(target, file);
  if (inScope.steps[0]?.entities.some((entity) => entity.file === file)) return inScope;
  const isElsewhere = inScope.status === 'found' || isInPackageOf(project, path, asExport.segment.text);
  return isElsewhere ? unknown([], 'the project has the name, though this module does not export it') : asExport;
}

/** Deno and TypeDoc call an entry of the comment's own package by its subpath alone: `cart` for `shop/cart`. */
function filesBehind({ symbols }: Project, from: SourceFile, module: string): readonly string[] {
  const { modules } = symbols.files;
  const files = modules.resolveInDocs(from.path, module);
  const own = files.length > 0 ? undefined : modules.packageOf(from.path);
  const subpath = module.startsWith('.') ? module : `./${module}`;
  return (own && modules.entriesOf(own).get(subpath)) ?? files;
}

function isInPackageOf({ symbols }: Project, path: string, name: string): boolean {
  const { modules } = symbols.files;
  const owner = modules.packageOf(path);
  return symbols.vocabulary.filesWithCode(name).some((other) => modules.packageOf(other) === owner);
}
