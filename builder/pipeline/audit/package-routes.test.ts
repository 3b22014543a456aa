import { expect, test } from "vitest";
import { isPackageRoute } from "./package-routes.ts";

test.each([
  [{ path: "/api/v1/reference", action: "\\L5Swagger\\Http\\Controllers\\SwaggerController@api" }, true],
  [{ path: "/reference", middleware: ["Dedoc\\Scramble\\Http\\Middleware\\RestrictedDocsAccess"] }, true],
  [{ path: "/manual.postman", name: "scribe.postman" }, true],
  [
    { path: "/api/login/token", action: "Laravel\\Passport\\Http\\Controllers\\AccessTokenController@issueToken" },
    true,
  ],
  [{ path: "/api/csrf-cookie", name: "sanctum.csrf-cookie" }, true],
  [{ path: "/oauth/token" }, true],
  [{ path: "/_ignition/health-check" }, true],
  [{ path: "/api/{fallbackPlaceholder}" }, true],
  [{ path: "/api/user", middleware: ["Laravel\\Passport\\Http\\Middleware\\CheckScopes"] }, false],
  [{ path: "/oauth/github/callback" }, false],
  [{ path: "/docs/{document}" }, false],
  [{ path: "/storage/units", action: "App\\Http\\Controllers\\UnitController@index" }, false],
  [{ path: "/api/login", action: "Laravel\\Fortify\\Http\\Controllers\\AuthenticatedSessionController@store" }, false],
])("%j is a package's route: %s", (given, want) => {
  expect(isPackageRoute({ index: 0, methods: ["GET"], name: "", action: "Closure", middleware: [], ...given })).toBe(
    want,
  );
});
