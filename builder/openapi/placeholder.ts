/** Marks the response that stands in when a spec has none. */
export const PLACEHOLDER = "x-specsite-placeholder";
