/** Restates a sequence diagram. The library skips `autonumber` and `activate`, and reads `partner` as a `par` block. */
import { createIds, type Restated, refuseLine, Undrawable } from "./statements.ts";

const PARTICIPANT = /^(?:participant|actor)\s+([^@]+?)(?:\s+as\s+(.+))?$/;
const NOTE = /^note\s+(left of|right of|over)\s+([^:]+):\s*(.+)$/i;
const MESSAGE = /^([^:<>]+?)\s*(--?>>|--?>|--?\))\s*([+-]?)([^:<>]+):\s*(.*)$/;
const BLOCK = /^(loop|alt|opt|par|critical|break|rect|else|and|option)(?:\s+(.*))?$/;

interface Message {
  from: string;
  arrow: string;
  /** `+` starts the receiver's activation, and `-` ends the sender's. */
  mark: string;
  to: string;
  text: string;
}

/** A sequence diagram's statements, after its first line. */
export function restateSequence(statements: string[]): Restated {
  const toId = createIds();
  const participants = new Map<string, string>();
  const body: (string | Message)[] = [];
  const labels: string[] = [];
  const open: string[] = [];
  let number: number | undefined;
  let last: Message | undefined;

  const meet = (written: string) => {
    const name = written.trim();
    if (!participants.has(name)) participants.set(name, name);
    return toId(name);
  };

  for (const statement of statements) {
    const [participant, note, block, message] = [PARTICIPANT, NOTE, BLOCK, MESSAGE].map((form) => form.exec(statement));
    const [, activation, activated = ""] = /^(activate|deactivate)\s+(.+)$/.exec(statement) ?? [];
    if (participant) {
      const [, name = "", label = name] = participant;
      participants.set(name, label);
    } else if (note) {
      const [, side, names = "", text = ""] = note;
      body.push(`Note ${side} ${names.split(",").map(meet).join(",")}: ${text}`);
      labels.push(text);
    } else if (block) {
      const [, keyword = "", text = ""] = block;
      const isDivider = /^(?:else|and|option)$/.test(keyword);
      if (isDivider && open.length === 0) refuseLine(statement);
      if (!isDivider) open.push(keyword);
      // A `rect` only tints the background, in a colour that would suit one theme.
      if (keyword === "rect") continue;
      body.push(`${isDivider ? "else" : keyword} ${text}`);
      labels.push(text);
    } else if (statement === "end") {
      if ((open.pop() ?? refuseLine(statement)) !== "rect") body.push(statement);
    } else if (statement === "autonumber") number = 1;
    else if (activation) {
      const starts = activation === "activate";
      if (!last || last.mark || (starts ? last.to : last.from) !== meet(activated)) refuseLine(statement);
      last.mark = starts ? "+" : "-";
    } else {
      const [, from = "", arrow = "", mark = "", to = "", words = ""] = message ?? refuseLine(statement);
      // The library skips a message that has no text, so that gets a zero-width space.
      const text = (number === undefined ? words : `${number++}. ${words}`) || "\u200b";
      last = { from: meet(from), arrow, mark, to: meet(to), text };
      body.push(last);
      labels.push(text);
    }
  }
  if (open.length > 0) throw new Undrawable(`"${open.at(-1)}" has no "end"`);
  return {
    lines: [
      // An actor gets a box too, since the library draws the first message through an actor's name.
      ...[...participants].map(([name, label]) => `participant ${toId(name)} as ${label}`),
      ...body.map((each) =>
        typeof each === "string" ? each : `${each.from}${each.arrow}${each.mark}${each.to}: ${each.text}`,
      ),
    ],
    labels: [...labels, ...participants.values()],
  };
}
