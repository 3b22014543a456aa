/** The window event that asks the driver of `/all/` to show an operation or a tag. A driver that does cancels it. */
export const JUMP_EVENT = "specsite:jump";

/** That event's `detail`. */
export interface Jump {
  operation: { method: string; path: string } | undefined;
  tag: string | undefined;
}
