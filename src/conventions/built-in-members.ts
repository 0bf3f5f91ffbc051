/** Whether the language's own objects have a member of this name, as with `toJSON`, `forEach` and `addEventListener`. */
export function isBuiltInMember(name: string): boolean {
  return [Array, String, Promise, Date, Map, EventTarget].some(({ prototype }) => name in prototype);
}
