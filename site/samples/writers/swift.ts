import { swiftNsurlsession } from "@scalar/snippetz/plugins/swift/nsurlsession";
import { quoteWithBraces, wrapPlugin } from "./snippetz.ts";

/** The Swift sample, for URLSession. */
export const writeSwift = wrapPlugin(swiftNsurlsession, quoteWithBraces);
