/** The Swagger UI plugin that keeps the console's server and example the same as the code samples'. */
import { createContext, useContext, useEffect, useEffectEvent, useRef, useSyncExternalStore } from "react";
import type { Server } from "../data/openapi.ts";
import { chooseExample, chooseServer, readChoice, subscribeToChoice } from "../samples/choice.ts";
import { matchAddress, writeAddress } from "../try-it/server-address.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";
import { MOCK } from "./swagger-mock.tsx";
import type { ImmutableMap } from "./swagger-system.ts";

interface Variable {
  server: string;
  key: string;
  val: string;
}

interface ServersProps {
  servers: { toJS(): Server[] };
  currentServer: string;
  setSelectedServer(url: string): void;
  setServerVariableValue(variable: Variable): void;
  getServerVariable(server: string, key: string): string | undefined;
}

function Servers({ Original, props }: Wrapping<ServersProps>) {
  const { server: chosen } = useSyncExternalStore(subscribeToChoice, readChoice);
  /** The selected server, while an input of the reader's is being handled. */
  const edited = useRef<string>(undefined);
  /** The last choice that was made or followed here, or null before the first. The props can lag behind it. */
  const known = useRef<string | undefined | null>(null);
  const servers = props.servers.toJS().filter(({ url }) => url !== MOCK.url);
  const findAddress = (url: string | undefined) => {
    const server = servers.find((each) => each.url === url);
    return server && writeAddress(server, (name) => props.getServerVariable(server.url, name) ?? undefined);
  };

  const follow = useEffectEvent((address: string | undefined) => {
    const isFirst = known.current === null;
    if (address === known.current) return;
    known.current = address;
    const current = findAddress(props.currentServer);
    if (address === current) return;
    if (address === undefined) {
      // The console has restored the server from before a reload.
      if (isFirst && servers[0] && current !== writeAddress(servers[0], () => undefined)) chooseServer(current);
      return;
    }
    const fitting = servers.filter((each) => matchAddress(each, address));
    const server = fitting.find((each) => writeAddress(each, () => undefined).startsWith(address)) ?? fitting[0];
    if (!server) return;
    props.setSelectedServer(server.url);
    for (const [key, val] of matchAddress(server, address) ?? [])
      props.setServerVariableValue({ server: server.url, key, val });
  });
  useEffect(() => follow(chosen), [chosen]);

  return (
    <div
      onChangeCapture={() => {
        edited.current = props.currentServer;
      }}
      onChange={() => {
        known.current = findAddress(edited.current);
        chooseServer(known.current);
        edited.current = undefined;
      }}
    >
      <Original
        {...props}
        setSelectedServer={(url: string) => {
          if (edited.current !== undefined) edited.current = url;
          props.setSelectedServer(url);
        }}
        // Swagger UI would put each variable back to its default whenever it draws a server.
        setServerVariableValue={(variable: Variable) => {
          const isSet = typeof props.getServerVariable(variable.server, variable.key) === "string";
          if (edited.current !== undefined || !isSet) props.setServerVariableValue(variable);
        }}
      />
    </div>
  );
}

/** Parameters, responses and callbacks have lists of examples too, which the samples do not follow. */
const InRequestBody = createContext(false);

const RequestBody = ({ Original, system, props }: Wrapping<{ specPath: { includes(key: string): boolean } }>) => (
  <InRequestBody value={system.specsite.view.kind === "operation" && !props.specPath.includes("callbacks")}>
    <Original {...props} />
  </InRequestBody>
);

interface ExamplesProps {
  examples: ImmutableMap;
  currentExampleKey: string;
  onSelect(name: string, how: { isSyntheticChange: boolean }): void;
}

function ExamplesSelect({ Original, props }: Wrapping<ExamplesProps>) {
  const isShared = useContext(InRequestBody);
  const { example: chosen } = useSyncExternalStore(subscribeToChoice, readChoice);
  const follow = useEffectEvent((name: string | undefined) => {
    if (isShared && name !== undefined && name !== props.currentExampleKey && props.examples.get(name))
      props.onSelect(name, { isSyntheticChange: false });
  });
  useEffect(() => follow(chosen), [chosen]);
  const onSelect: ExamplesProps["onSelect"] = (name, how) => {
    props.onSelect(name, how);
    if (isShared && !how.isSyntheticChange && props.examples.get(name)) chooseExample(name);
  };
  return <Original {...props} onSelect={onSelect} />;
}

/** The plugin. */
export const choicePlugin = () => ({
  wrapComponents: {
    Servers: wrapWith(Servers),
    RequestBody: wrapWith(RequestBody),
    ExamplesSelect: wrapWith(ExamplesSelect),
  },
});
