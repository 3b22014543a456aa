import type { Spec } from "../../site/data/openapi.ts";
import { toBrowserJson } from "../base/big-integer.ts";
import { asObject, own } from "../base/json.ts";
import { remember } from "../base/once.ts";
import { COMPONENT_KINDS, type Kind } from "../openapi/grammar.ts";
import { parseRef } from "../openapi/pointer.ts";
import { refsIn, subtypes } from "../openapi/refs.ts";

export interface Component {
  section: string;
  name: string;
  json: string;
  uses: Component[];
}

export interface ComponentGraph {
  all: Component[];
  named(section: string, name: string): Component | undefined;
  /** The components that a node refers to directly. */
  usedBy(node: unknown, kind: Kind): Component[];
}

/** Which component needs which. */
export function componentGraph(spec: Spec): ComponentGraph {
  const byKey = new Map<string, Component>();
  const named = (section = "", name = "") => byKey.get(`${section}/${name}`);
  const findTarget = remember((ref: string) => named(...(parseRef(ref) ?? []).slice(1)));
  const usedBy = (node: unknown, kind: Kind) =>
    refsIn(node, kind)
      .map(findTarget)
      .filter((component) => component !== undefined);
  const readSection = (section: string) => asObject(spec.components?.[section]);

  for (const section of Object.keys(COMPONENT_KINDS)) {
    for (const [name, value] of Object.entries(readSection(section))) {
      byKey.set(`${section}/${name}`, { section, name, json: toBrowserJson(value), uses: [] });
    }
  }
  for (const component of byKey.values()) {
    component.uses = usedBy(
      own(readSection(component.section), component.name),
      COMPONENT_KINDS[component.section] ?? "schema",
    );
  }
  for (const [parent, children] of subtypes(readSection("schemas"))) {
    named("schemas", parent)?.uses.push(...children.flatMap((child) => named("schemas", child) ?? []));
  }
  return { all: [...byKey.values()], named, usedBy };
}

/** The given components and all that they lead to, entering only those that `enter` allows. */
export function reachable(roots: Component[], enter: (component: Component) => boolean = () => true): Set<Component> {
  const found = new Set(roots);
  for (const component of found) if (enter(component)) for (const used of component.uses) found.add(used);
  return found;
}

/** Groups of components that refer to each other in a loop, each after the groups that it uses (Tarjan). */
export function cyclesInOrder(components: Component[]): Component[][] {
  const groups: Component[][] = [];
  const lowest = new Map<Component, number>();
  const stack: Component[] = [];
  // A chain of refs can be longer than the call stack, so the search keeps its own.
  const frames: { component: Component; position: number; next: number }[] = [];
  const push = (component: Component) => {
    lowest.set(component, stack.length);
    frames.push({ component, position: stack.push(component) - 1, next: 0 });
  };
  const lower = (component: Component, other: Component) =>
    lowest.set(component, Math.min(lowest.get(component) ?? 0, lowest.get(other) ?? Infinity));

  for (const start of components) {
    if (!lowest.has(start)) push(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const used = frame.component.uses[frame.next++];
      if (used) {
        if (lowest.has(used)) lower(frame.component, used);
        else push(used);
        continue;
      }
      frames.pop();
      if (lowest.get(frame.component) === frame.position) {
        const group = stack.splice(frame.position);
        for (const member of group) lowest.set(member, Infinity);
        groups.push(group);
      }
      const parent = frames.at(-1);
      if (parent) lower(parent.component, frame.component);
    }
  }
  return groups;
}
