// The end of an OAuth 2.0 login: hands the answer to the Swagger UI that opened this window.
const answer = Object.fromEntries([
  ...new URLSearchParams(location.search),
  ...new URLSearchParams(location.hash.slice(1)),
]);

function finish({ auth, state, redirectUrl, callback, errCb }) {
  const fail = (message) => errCb({ authId: auth.name, source: "auth", level: "error", message });
  if (answer.error) fail(`The login failed: ${answer.error_description ?? answer.error}`);
  else if (answer.state !== state) fail("The login was refused, because its answer belongs to another request.");
  else if (auth.schema.get("flow") === "implicit") callback({ auth, token: answer, isValid: true, redirectUrl });
  else if (answer.code) callback({ auth: Object.assign(auth, { code: answer.code }), redirectUrl });
  else fail("The login gave no authorization code.");
  window.close();
}

try {
  finish(window.opener.swaggerUIRedirectOauth2);
} catch {
  document.querySelector("p").textContent =
    "The docs page that began this login is gone. Close this window and try again.";
}
