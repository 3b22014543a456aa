/** Names that become folders of the site, and so must be safe on every disk and host. */

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
const RESERVED = /^(?:latest|index\.(?:html|md)|404\.html|llms\.txt|sitemap\.xml|robots\.txt|favicon\.\w+)$/i;

/** Whether Windows refuses a name. */
export const isDeviceName = (name: string): boolean => WINDOWS_DEVICE.test(name);

/** Whether a name can be the id of a version or an API. */
export const isUsableId = (id: string): boolean =>
  /^[A-Za-z0-9](?:[\w.-]{0,62}[A-Za-z0-9])?$/.test(id) && !RESERVED.test(id) && !isDeviceName(id);

/** The nearest usable id to a name from a spec or a file, if there is one. */
export function toId(name: string): string | undefined {
  const id = name
    .replace(/[^\w.-]+/g, "-")
    .replace(/\.{2,}/g, ".")
    .slice(0, 60)
    .replace(/^[^A-Za-z0-9]+|[^A-Za-z0-9]+$/g, "");
  return id === "" ? undefined : isUsableId(id) ? id : `v-${id}`;
}
