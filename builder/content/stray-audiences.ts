const FENCE = /^\s*(`{3,}|~{3,})/;
/** What people type around front matter: dashes of any kind and number, `---yaml`, or TOML's `+++`. */
const DELIMITER = /^\s*(?:[-–—]{2,}|—|\+{3}) ?(?:ya?ml|toml|json)?\s*$/;
const AUDIENCES_KEY = /^\s*["']?(?:[Aa]udiences|AUDIENCES|audience)["']? *[:=]/;
const SETTING = /^(?:\s*$|\s*[{-]|\s*["']?[\w-]+["']? *[:=])/;

/**
 * The line of an `audiences` key that was meant as front matter but is in a page's body, where it would restrict
 * nothing. It is one among settings at the top of the body or after a delimiter, outside code blocks.
 */
export function findStrayAudiences(body: string): number | undefined {
  let fence: string | undefined;
  let amongSettings = true;
  for (const [index, line] of body.split("\n").entries()) {
    const marks = FENCE.exec(line)?.[1];
    if (fence) fence = marks?.startsWith(fence) ? undefined : fence;
    else if (marks) [fence, amongSettings] = [marks, false];
    else if (DELIMITER.test(line)) amongSettings = true;
    else if (amongSettings && AUDIENCES_KEY.test(line)) return index + 1;
    else if (!SETTING.test(line)) amongSettings = false;
  }
  return undefined;
}
