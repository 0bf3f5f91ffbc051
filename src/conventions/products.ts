// Names of products that are spelt as code is. `GitHub` stays in a sentence, though a class `GitHub` was renamed.
import { isCapitalised } from '../source/identifier.js';

const PRODUCTS = new Set(
  `ActiveMQ AngularJS AppleScript BigQuery ClickHouse CloudFront CloudWatch CodeMirror CodePen CodeSandbox CoffeeScript
  CommonJS CouchDB DevTools DigitalOcean DynamoDB ESLint ElasticSearch GeoJSON GitHub GitLab GraphQL IndexedDB JSDoc
  JavaScript LaTeX LevelDB LinkedIn MariaDB MongoDB MySQL NestJS NextJS NodeJS OAuth OneDrive OpenAI OpenAPI OpenGL
  OpenID OpenSSL OpenTelemetry PayPal PostCSS PostgreSQL PowerShell RabbitMQ ReactNative RxJS SQLite SendGrid SharePoint
  SvelteKit TikTok TypeDoc TypeScript WebAssembly WebGL WebGPU WebKit WebRTC WebView WebVR WebXR WhatsApp WiFi WordPress
  YouTube eBay gRPC iOS iPad iPhone jQuery macOS`.split(/\s+/),
);

/** Whether a word is a well-known product's name, or spells that of one of these packages. */
export function isProductName(word: string, packages: Iterable<string>): boolean {
  const spellsIt = (name: string): boolean =>
    name.split('/').some((part) => part.replace(/[@._-]/g, '') === word.toLowerCase());
  return PRODUCTS.has(word) || (isCapitalised(word) && [...packages].some(spellsIt));
}
