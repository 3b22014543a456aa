import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";

function DeepLink({ Original, system, props }: Wrapping<{ text: unknown }>) {
  const { text } = props;
  const label = typeof text === "string" && system.specSelectors.tagDetails(text)?.get("x-displayName");
  return <Original {...props} text={label || text} />;
}

/** The Swagger UI plugin that heads each tag with its label, as Redoc does. Links still use the tag's name. */
export const tagsPlugin = () => ({ wrapComponents: { DeepLink: wrapWith(DeepLink) } });
