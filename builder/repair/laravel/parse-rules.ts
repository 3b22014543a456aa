/** Finds lists of Laravel's validation rules in a description: `required|max:100`, or `string, in:a,b`. */
import { ARGUMENT_COUNTS } from "./rule-arguments.ts";

/** One rule of a list. A rule object, such as `App\Rules\Phone`, has the name `class`. */
export interface ValidationRule {
  name: string;
  args: string[];
  written: string;
  isKnown: boolean;
}

/** A list of rules, and where it stands in its text. */
export interface RuleList {
  rules: ValidationRule[];
  start: number;
  end: number;
}

const NAME = /[a-z][a-z\d_]{0,80}|(?:Required|Nullable|Sometimes)(?=\|)/y;
const OBJECT =
  /(?:new )?\\?[A-Z]\w*(?:(?:\\+\w+)+(?:::\w+)?|::\w+|(?=\()|(?<=new \w+|[a-z]Rule|Closure))(?:\((?:[^()]|\([^()]*\))*\))?(?:->\w+\((?:[^()]|\([^()]*\))*\))*(?::[^\s|]*[^\s|,.])?/y;
const REGEX = /([^\w\s\\])(?:\\.|(?!\1)[^\\\n])*\1[a-zA-Z]*|\{.{1,500}?\}[a-zA-Z]*(?=$|\||, )/y;
const ARGUMENT = /"((?:[^"\n]|"")*)"|'([^'\n]*)'(?=[,|]|$)|(?:\([^()\n|]*\)|(?!\.(?:\s|$)|; | - )[^,|\n`()<])*/y;
const SEPARATOR = /`, `| ?\| ?|[,;] ?/y;
const BOUNDARY = /$| *[,;|\n`)\]<]|\.(?:\s|$)| - | +$/y;
/** Where a list may begin: at the start of the text, of a line, of a sentence or of a bracket. */
const OPENING = /^\s*|[.:,;!] +|[\n(`[|>] *| - | (?=[a-z_]+(?::\S|\|))/g;
const FLAGS = /^(?:required|nullable|sometimes|bail)$/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether what follows a comma is the next rule, and not one more value: `in:a,b, email` and `in:a,b,max:5`. */
function startsRule(text: string, at: number, isSpaced: boolean, hasBareCommas: boolean): boolean {
  if (isSpaced && matchAt(OBJECT, text, at)) return true;
  const name = matchAt(NAME, text, at)?.[0] ?? "";
  if (text[at + name.length] === ":") return ARGUMENT_COUNTS.has(name) || (isSpaced && name !== "");
  if (!matchAt(BOUNDARY, text, at + name.length)) return false;
  return isSpaced ? ARGUMENT_COUNTS.get(name)?.[0] === 0 : hasBareCommas && FLAGS.test(name);
}

function readArguments(text: string, from: number, name: string, hasBareCommas: boolean): [string[], number] {
  const regex = name.endsWith("regex") && matchAt(REGEX, text, from)?.[0];
  if (regex) return [[regex], from + regex.length];
  const most = ARGUMENT_COUNTS.get(name)?.[1] ?? Infinity;
  const args: string[] = [];
  let hasSpacedValues = false;
  for (let at = from; ; ) {
    const [whole = "", double, single] = matchAt(ARGUMENT, text, at) ?? [];
    // Only a date and a listed value have spaces in them. In `max:5 per user`, the rule ends at the space.
    const bare = /^(?:in|not_in|date_\w+|after\w*|before\w*|\w+_(?:if|unless))$/.test(name)
      ? whole.trimEnd()
      : whole.replace(/[\s\]].*/s, "");
    args.push(double?.replaceAll('""', '"') ?? single ?? bare);
    at += (double ?? single) === undefined ? bare.length : whole.length;
    if (text[at] !== "," || args.length >= most) return [args, at];
    const isSpaced = text[at + 1] === " ";
    const next = at + (isSpaced ? 2 : 1);
    if (startsRule(text, next, isSpaced && !hasSpacedValues, hasBareCommas)) return [args, at];
    // Values have a space after every comma or after none, and only a list of values has them at all.
    if (isSpaced && !hasSpacedValues && (args.length > 1 || !/^(?:in|not_in|mimes|between|date_format)$/.test(name)))
      return [args, at];
    hasSpacedValues ||= isSpaced;
    if (name === "date_format" && isSpaced) {
      const rest = matchAt(ARGUMENT, text, next)?.[0] ?? "";
      return [[`${args.join()}, ${rest}`], next + rest.length];
    }
    at = next;
  }
}

/** What a rule object checks, as far as its text shows: `Rule::in(['a'])` is `in:a`. */
function readObject(written: string): ValidationRule {
  const method = /^Rule::(in|notIn|exists|unique)\(|\b(Exists|Unique)\b/.exec(written);
  const args = [...written.matchAll(/'([^']*)'|"([^"]*)"/g)].map((match) => match[1] ?? match[2] ?? "");
  const name = (method?.[1] ?? method?.[2])?.replace("notIn", "not_in").toLowerCase();
  if (name === "exists" || name === "unique") return { name, args: [], written, isKnown: true };
  if (name && args.length > 0) return { name, args, written, isKnown: true };
  return { name: /enum/i.test(written) ? "enum" : "class", args: [], written, isKnown: true };
}

function readRule(text: string, at: number, hasBareCommas: boolean): ValidationRule | undefined {
  const object = matchAt(OBJECT, text, at)?.[0];
  if (object) return /\\|::|^new |Rule$|^Closure$/.test(object) ? readObject(object) : undefined;
  const name = matchAt(NAME, text, at)?.[0].toLowerCase();
  if (!name) return undefined;
  const after = at + name.length;
  const [args, end] = /^:\S/.test(text.slice(after, after + 2))
    ? readArguments(text, after + 1, name, hasBareCommas)
    : [[], after];
  const [least, most] = ARGUMENT_COUNTS.get(name) ?? [Infinity, 0];
  const needsNumbers = /^(?:min|max|size|between|decimal|multiple_of|\w*digits\w*)$/.test(name);
  const fits = !needsNumbers || args.every((arg) => /^-?\d{1,15}(?:\.\d+)?$/.test(arg));
  return { name, args, written: text.slice(at, end), isKnown: fits && args.length >= least && args.length <= most };
}

function readList(text: string, start: number): RuleList {
  const list: RuleList = { rules: [], start, end: start };
  for (let at = start, hasBareCommas = false; ; ) {
    const rule = readRule(text, at, hasBareCommas);
    if (!rule || !matchAt(BOUNDARY, text, at + rule.written.length)) return list;
    list.rules.push(rule);
    list.end = at + rule.written.length;
    const separator = matchAt(SEPARATOR, text, list.end)?.[0];
    if (!separator) return list;
    hasBareCommas ||= separator === ",";
    at = list.end + separator.length;
  }
}

/** A longer text is prose. The bound also keeps the search from taking long on any text. */
const MAX_LENGTH = 4000;

/** Every run of words in a text that has the form of a list of rules, and at least one rule that Laravel knows. */
export function findRuleLists(text: string): RuleList[] {
  const lists: RuleList[] = [];
  let taken = 0;
  for (const opening of text.length > MAX_LENGTH ? [] : text.matchAll(OPENING)) {
    const start = opening.index + opening[0].length;
    if (start < taken) continue;
    const list = readList(text, start);
    taken = list.end;
    if (list.rules.some(({ isKnown }) => isKnown)) lists.push(list);
  }
  return lists;
}

/** Whether a list is all that its text says. */
export const isWholeText = (text: string, { start, end }: RuleList): boolean =>
  /^[\s`]*$/.test(text.slice(0, start)) && /^[\s`.,|]*$/.test(text.slice(end));
