// Words that are spelt as code is, and are something else.
import { isCapitalised } from '../../src/rule/api.js';
import { pathOf, textOf } from '../../src/rule/internal.js';
import type { Spot } from './spot.js';

const PRODUCTS = new Set(
  `ActiveMQ AngularJS AppleScript BigQuery ClickHouse CloudFront CloudWatch CodeMirror CodePen CodeSandbox CoffeeScript
  CommonJS CouchDB DevTools DigitalOcean DynamoDB ESLint ElasticSearch GeoJSON GitHub GitLab GraphQL IndexedDB JSDoc
  JavaScript LaTeX LevelDB LinkedIn MariaDB MongoDB MySQL NestJS NextJS NodeJS OAuth OneDrive OpenAI OpenAPI OpenGL
  OpenID OpenSSL OpenTelemetry PayPal PostCSS PostgreSQL PowerShell RabbitMQ ReactNative RxJS SQLite SendGrid SharePoint
  SvelteKit TikTok TypeDoc TypeScript WebAssembly WebGL WebGPU WebKit WebRTC WebView WebVR WebXR WhatsApp WiFi WordPress
  YouTube eBay gRPC iOS iPad iPhone jQuery macOS`.split(/\s+/),
);

const LONGEST_LINE = 400;
const ADDRESS_AFTER_LABEL = /^(?:\(\))?`?\]\((https?:[^)\s]*)/;
const STARTS_A_COMMAND =
  /^(?!(?:function|class|interface|type|enum|async|export|extends|return|instanceof|keyof) )[a-z$][\w-]* /;

/** Whether a word is in backticks that hold no script: `npm run openJar`, `"openJar"`, `openJar-cli`. */
export function isInACommand({ mention, segment: { start, end } }: Spot): boolean {
  const text = textOf(mention.home).text;
  const pieces = text
    .slice(Math.max(0, start - LONGEST_LINE), start)
    .split('\n')
    .at(-1)!
    .split('`');
  const code = pieces.at(-1)!;
  return pieces.length % 2 === 0 && (STARTS_A_COMMAND.test(code) || /['"]$/.test(code) || text[end] === '-');
}

/** Text goes on speaking of `jQuery` when a wrapper of that name is deleted, and so do the messages of the code. */
export function mayBeAProduct(spot: Spot): boolean {
  const { place, use, segments, text } = spot.mention;
  if ((place !== 'prose' && place !== 'inline') || use !== 'read' || segments.length > 1) return false;
  return isProperName(spot) || (isCapitalised(text) && spot.project.symbols.vocabulary.isInCode(text));
}

/** Whether a mention is the whole label of a link whose address does not name the package that it is written in. */
export function labelsAForeignLink({ mention, project }: Spot): boolean {
  const after = textOf(mention.home).text.slice(mention.end, mention.end + LONGEST_LINE);
  const address = ADDRESS_AFTER_LABEL.exec(after)?.[1];
  if (address === undefined) return false;
  const name = project.symbols.files.modules.packageOf(pathOf(mention.home))?.name?.split('/').at(-1);
  return !name || !address.includes(name);
}

/** Whether a word of prose may be the name of a product: `GitHub` stays, though a class `GitHub` was renamed. */
export function isProperName({ segment: { text }, mention, project }: Spot): boolean {
  if (PRODUCTS.has(text)) return true;
  const owner = project.symbols.files.modules.packageOf(pathOf(mention.home));
  const spellsIt = (name: string): boolean =>
    name.split('/').some((part) => part.replace(/[@._-]/g, '') === text.toLowerCase());
  return isCapitalised(text) && [owner?.name ?? '', ...(owner?.dependencies ?? [])].some(spellsIt);
}
