/** The Swagger UI plugin that starts try-it's inputs from the builder's values, never from Swagger UI's sampler. */
import { type ComponentType, useMemo } from "react";
import type { JsonObject } from "../data/openapi.ts";
import { classifyMediaType } from "../data/wire/media-kinds.ts";
import { START_KEY, withInputs } from "./swagger-body-inputs.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";

/** What a component that wraps one of Swagger UI's is given. */
export interface Wrapping<Props> {
  Original: ComponentType<JsonObject>;
  system: System;
  props: JsonObject & Props;
}

/** A component of ours in the form that Swagger UI's `wrapComponents` takes. */
export const wrapWith =
  <Props,>(Wrapper: ComponentType<Wrapping<Props>>) =>
  (Original: ComponentType<JsonObject>, system: System) =>
  (props: JsonObject & Props) => <Wrapper Original={Original} system={system} props={props} />;

function RequestBody({ Original, system, props }: Wrapping<{ requestBody: ImmutableMap; contentType?: string }>) {
  const { requestBody, contentType } = props;
  const type = contentType || (requestBody.get("content") as ImmutableMap | undefined)?.keySeq().first();
  const changed = useMemo(() => withInputs(system, requestBody, type ?? ""), [system, requestBody, type]);
  return <Original {...props} {...changed} />;
}

/** Swagger UI would send an empty text for each optional field that is left empty, even for a file. */
const ParameterIncludeEmpty = ({ Original, props }: Wrapping<unknown>) => (
  <Original {...props} isIncludedOptions={{}} />
);

/** Swagger UI would fill an optional parameter that is an object with values of its own, and send them. */
function ParameterRow({ Original, props }: Wrapping<Pick<System, "fn">>) {
  const fn = useMemo(() => ({ ...props.fn, getSampleSchema: () => "" }), [props.fn]);
  return <Original {...props} fn={fn} />;
}

type FormCheck = { oas3RequestBodyValue: ImmutableMap };

/** Swagger UI would refuse to send without a required field that has no input: one that is split up, or read-only. */
const skipFieldsWithoutInput = (listMissing: (form: FormCheck) => string[]) => (_state: unknown, form: FormCheck) =>
  listMissing(form).filter((name) => form.oas3RequestBodyValue.get(name) !== undefined);

/** The plugin. */
export const inputsPlugin = () => ({
  afterLoad(this: System, system: System) {
    const { getSampleSchema } = system.fn;
    this.fn.getSampleSchema = (schema, type, options, example) => {
      const start = (schema as Partial<ImmutableMap> | undefined)?.get?.(START_KEY);
      if (start !== undefined) return start;
      // Swagger UI would parse a text that is written out already, or try to name its root element.
      if (typeof example === "string" && classifyMediaType(type || "") !== "json" && type !== "*/*") return example;
      return getSampleSchema(schema, type, options, example);
    };
  },
  statePlugins: { oas3: { wrapSelectors: { validateShallowRequired: skipFieldsWithoutInput } } },
  wrapComponents: {
    RequestBody: wrapWith(RequestBody),
    ParameterIncludeEmpty: wrapWith(ParameterIncludeEmpty),
    parameterRow: wrapWith(ParameterRow),
  },
});
