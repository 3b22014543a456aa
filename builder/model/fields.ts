/** A schema as a tree of fields, for the pages that need no driver: which rows a page opens, and which stay links. */

import type { SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { getOrMake, oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { schemaRef } from "../openapi/pointer.ts";
import { findAlike } from "../openapi/schema/alike.ts";
import type { Field } from "./field.ts";
import type { Inside, Part, Role } from "./field-parts.ts";
import { describeRow, findOnlyGroup, type Row, type Setting, wordChoice } from "./field-row.ts";

/**
 * Inline schemas are shown whole. Named ones are opened 3 deep, with 120 rows for the outermost and 40 for those
 * inside it. The rest are links, so that a page's size does not depend on how densely the schemas refer to each other.
 */
const OPEN = { depth: 3, firstRows: 120, nestedRows: 40 };

/**
 * In a spec of over 500 schemas, opening them would repeat each on hundreds of pages. So a response opens only an
 * outermost one of up to 10 rows, such as an error or a list's wrapper, and a schema's page opens no other. A request
 * opens as in any spec, since its reader has to write it.
 */
const BRIEF = { schemas: 500, rows: 10 };

const hasManySchemas = oncePer((spec: Spec) => Object.keys(spec.components?.schemas ?? {}).length > BRIEF.schemas);

interface Walk extends Pick<Setting, "spec" | "below"> {
  /** The refs of the schemas being shown, outermost first. */
  inside: string[];
  /** Whether named schemas stay links, as `BRIEF` says. */
  isBrief: boolean;
  /** The rows that are left. */
  budget: { rows: number };
  /** A flag whose fields do not travel in this direction. */
  omit: "read-only" | "write-only" | undefined;
}

/** The rows by what they stand below, then by their part. A field's go by its schema and name, since many objects have it. */
const getRows = oncePer<Spec, Map<Role | undefined, Map<Part | SchemaOrBoolean, Map<string, Row>>>>(() => new Map());

/** A part's row, which is described only once. */
function findRow(part: Part, { spec, below }: Walk, isRequired = false): Row {
  const known = getOrMake(getRows(spec), below, () => new Map());
  const byName = getOrMake(known, part.role === "key" ? findAlike(spec, part.schema) : part, () => new Map());
  return getOrMake(byName, isRequired ? `!${part.name}` : `?${part.name}`, () =>
    describeRow(part, { spec, below, isRequired }),
  );
}

/** A row keeps this many of the forms that it has been shown in. */
const MOST_FORMS = 8;
const getForms = oncePer<Row, Field[]>(() => []);

/** A row with children. One that was shown like this before is the same object, so its HTML and Markdown are reused. */
function withChildren(row: Row, children: Field[], more?: number): Field {
  const forms = getForms(row);
  const isSame = (form: Field) =>
    form.more === more &&
    form.children.length === children.length &&
    form.children.every((child, index) => child === children[index]);
  const known = forms.find(isSame);
  if (known) return known;
  const field = { ...row.field, children, more };
  if (forms.length < MOST_FORMS) forms.push(field);
  return field;
}

/** The row of each choice, for a value that has more inside it than one choice. */
const getChoiceRows = oncePer(({ groups }: Inside) =>
  groups.map(({ kind, facts, options }, index) => {
    const name =
      groups.length > 1 ? t("field.choice", { number: index + 1, total: groups.length }) : t("field.andAlso");
    const field: Field = { role: "rule", name, type: wordChoice(kind), flags: [], facts, children: [] };
    return { field, options };
  }),
);

/** A row with its first `limit` parts below it. */
function open(row: Row, walk: Walk, limit: number): Field {
  const { inside, required } = row;
  if (!inside) return row.field;
  const count = inside.groups.reduce((sum, { options }) => sum + options.length, inside.parts.length);
  if (walk.inside.length > 0) walk.budget.rows -= Math.min(count, limit);
  let room = limit;
  const unfoldEach = (parts: Part[]) => {
    const fields: Field[] = [];
    for (const part of parts) {
      if (room-- <= 0) break;
      const { role, name } = part;
      const isRule = (role === "rule" || role === "condition") && walk.below !== "condition";
      // A condition tests a read-only field like any other, so none is left out of it.
      const there = isRule ? { ...walk, below: role, omit: undefined } : walk;
      const field = unfold(findRow(part, there, role === "key" && required?.includes(name)), there);
      if (!(role === "key" && walk.omit && field.flags.includes(walk.omit))) fields.push(field);
    }
    return fields;
  };
  const onlyGroup = findOnlyGroup(inside);
  const children = unfoldEach(onlyGroup?.options ?? inside.parts);
  if (!onlyGroup && inside.groups.length > 0)
    for (const choice of getChoiceRows(inside)) children.push(withChildren(choice, unfoldEach(choice.options)));
  return withChildren(row, children, count > limit ? count - limit : undefined);
}

/** Whether there is room to open a schema that was reached by a ref. */
function canOpen(ref: string, size: number, isNamed: boolean, { inside, isBrief, budget }: Walk): boolean {
  if (isBrief && isNamed && (inside.length > 0 || size > BRIEF.rows)) return false;
  if (inside.length === 0) return !isNamed || budget.rows > 0;
  const isNew = !inside.includes(ref) && inside.length < OPEN.depth;
  return isNew && budget.rows > size + OPEN.firstRows - OPEN.nestedRows;
}

/** A row as a page shows it: opened where there is room, or else as a link. */
function unfold(row: Row, walk: Walk): Field {
  const { field, inside, named } = row;
  const isNamed = field.schema !== undefined;
  const limit = isNamed ? OPEN.firstRows : Infinity;
  if (!inside || !named) return open(row, walk, limit);
  return canOpen(named.ref, inside.parts.length, isNamed, walk)
    ? open(row, { ...walk, inside: [...walk.inside, named.ref] }, limit)
    : open(named.getLink(), walk, Infinity);
}

/** Where a schema is used. */
export type Use = "request" | "response" | "error";

const getTrees = oncePer<Spec, Map<SchemaOrBoolean, Map<Use | undefined, Field>>>(() => new Map());

/** The field tree of a schema. A request leaves out read-only fields, and a response write-only ones. */
export function describeSchema(spec: Spec, schema: SchemaOrBoolean | undefined, use?: Use): Field {
  const omit = use && (use === "request" ? "read-only" : "write-only");
  // Every operation repeats the same errors, so those open only their own fields.
  const rows = use === "error" ? 1 : OPEN.firstRows;
  const isBrief = use === "response" && hasManySchemas(spec);
  const walk: Walk = { spec, inside: [], isBrief, budget: { rows }, omit };
  const alike = findAlike(spec, schema ?? true);
  const trees = getOrMake(getTrees(spec), alike, () => new Map());
  return getOrMake(trees, use, () => unfold(findRow({ role: "key", name: "", schema: alike }, walk), walk));
}

/** The field tree of a named schema, with every field of its own. */
export function describeNamed(spec: Spec, name: string): Field {
  const $ref = schemaRef(name);
  const walk: Walk = {
    spec,
    inside: [$ref],
    isBrief: hasManySchemas(spec),
    budget: { rows: OPEN.firstRows },
    omit: undefined,
  };
  return unfold(describeRow({ role: "key", name: "", schema: { $ref } }, { spec, isOwnPage: true }), walk);
}
