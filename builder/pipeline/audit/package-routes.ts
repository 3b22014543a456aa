/** Tells the app's own routes from those that Laravel and its documentation, OAuth and debugging packages add. */

/** A route, as `php artisan route:list --json` describes it. */
export interface Route {
  /** Its place in the list. */
  index: number;
  methods: string[];
  path: string;
  name: string;
  /** `Closure`, or a controller's class and method. */
  action: string;
  middleware: string[];
}

/** The namespaces of the packages' controllers. */
const NAMESPACES = [
  "L5Swagger",
  "Dedoc\\Scramble",
  "Knuckles\\Scribe",
  "G4T\\Swagger",
  "RonasIT\\AutoDoc",
  "RonasIT\\Support\\AutoDoc",
  "Mezatsong\\SwaggerDocs",
  "AutoSwagger",
  "Rakutentech\\LaravelRequestDocs",
  "Vyuldashev\\LaravelOpenApi",
  "NextApps\\SwaggerUi",
  "Wotz\\SwaggerUi",
  "Scalar",
  "Illuminate",
  ...["Passport", "Sanctum", "Telescope", "Horizon", "Pulse", "Nova", "Dusk", "Vapor"].map(
    (name) => `Laravel\\${name}`,
  ),
  "Livewire",
  "Spatie\\LaravelIgnition",
  "Facade\\Ignition",
  "Barryvdh\\Debugbar",
  "Clockwork",
  "Opcodes\\LogViewer",
];

/** Middleware that only a documentation page has. Passport's and Sanctum's guard the app's routes too. */
const DOCS_GUARD = /^\\?(?:L5Swagger|Dedoc\\Scramble)\\/;

const PACKAGE_NAME =
  /^(?:l5-swagger|scramble|scribe|routebook|passport|sanctum|telescope|horizon|ignition|debugbar)(?:\.|$)/;

/** The packages' default paths, for a closure or a list that names no actions. */
const PACKAGE_PATHS = [
  /^\/(?:_\w+|up|sanctum|storage|telescope|horizon|livewire|pulse|broadcasting)(?:\/|$)/,
  /^\/oauth\/(?:token|tokens|authorize|clients|scopes|personal-access-tokens|device)(?:\/|$)/,
  /^\/docs(?:\.openapi|\.postman|\/api|\/api\.json|\/asset\/\{asset\}|\/\{jsonFile\?\})?$/,
  /^\/api\/(?:documentation|oauth2-callback)$/,
];

const isIn = (namespaces: string[], className: string) =>
  namespaces.some((namespace) => className.replace(/^\\/, "").startsWith(`${namespace}\\`));

/** Whether a route is the framework's or a package's, and so no part of the app's API. */
export function isPackageRoute({ path, name, action, middleware }: Route): boolean {
  if (path.endsWith("{fallbackPlaceholder}")) return true;
  // The app's own controller may answer at any path, such as /storage/units.
  if (isIn(["App", "Modules"], action)) return false;
  return (
    isIn(NAMESPACES, action) ||
    middleware.some((className) => DOCS_GUARD.test(className)) ||
    PACKAGE_NAME.test(name) ||
    PACKAGE_PATHS.some((pattern) => pattern.test(path))
  );
}
