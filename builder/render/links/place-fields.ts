/** Marks the outermost fields of a page with their place. The browser works out every deeper field's address from it. */
import type { Body, OperationFacts } from "../../model/describe-operation.ts";
import type { Field } from "../../model/fields.ts";

/** Fields in a place, such as `query`. With `hasIds`, their links also work without JavaScript. */
export const placeFields = (fields: Field[], place: string, hasIds = false): Field[] =>
  fields.map((field) => ({
    ...field,
    place,
    id: hasIds && field.role === "key" ? `${place}.${field.name}` : undefined,
  }));

const placeBody = (body: Body, place: string, hasIds = false): Body =>
  body.field ? { ...body, field: { ...body.field, children: placeFields(body.field.children, place, hasIds) } } : body;

/** An operation with its fields placed. A response's places are below its own, and to keep pages small have no ids. */
export function placeOperation(facts: OperationFacts): OperationFacts {
  const { parameters, request, responses } = facts;
  return {
    ...facts,
    parameters: parameters.map((group) => ({ ...group, fields: placeFields(group.fields, group.place, true) })),
    request: request && {
      ...request,
      bodies: request.bodies.map((body, index) => placeBody(body, "body", index === 0)),
    },
    responses: responses.map((response) => ({
      ...response,
      headers: placeFields(response.headers, "header"),
      bodies: response.bodies.map((body) => placeBody(body, "")),
    })),
  };
}
