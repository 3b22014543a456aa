import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { errorCode, errorMessage, fail } from "../base/problem.ts";

/** Listens on loopback and gives the origin. With no port asked for, it takes the first free one from `usual`. */
export async function listen(server: Server, port: number | undefined, usual: number): Promise<string> {
  for (let candidate = port ?? usual; ; candidate++) {
    try {
      await once(server.listen(candidate, "127.0.0.1"), "listening");
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    } catch (error) {
      const isTaken = errorCode(error) === "EADDRINUSE";
      if (isTaken && port === undefined && candidate < usual + 20) continue;
      fail(
        "port",
        isTaken ? `Port ${candidate} is in use.` : `Port ${candidate} cannot be opened: ${errorMessage(error)}`,
        { hint: "Choose another with --port." },
      );
    }
  }
}
