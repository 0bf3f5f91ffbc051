import lines from './platform-types.json' with { type: 'json' };

/** No list keeps up with the web platform, but the interfaces that it lacks come in families. */
const FAMILY = /^(?:CSS|DOM|EXT|GPU|HTML|IDB|KHR|OES|RTC|SVG|UA|USB|WEBGL|WebGL2?|XML|XR)[A-Z_]|^(?:Audio|Video)Track/;

let names: Set<string> | undefined;

/** Whether a name of several words is a type that browsers, Node or TypeScript declare, and that is no global value. */
export function isPlatformType(name: string): boolean {
  return (names ??= new Set(lines.join(' ').split(' '))).has(name);
}

/** Whether a name starts as a family of the browser's interfaces does, as `XRHandJoint` does. */
export function isOfAPlatformFamily(name: string): boolean {
  return FAMILY.test(name);
}
