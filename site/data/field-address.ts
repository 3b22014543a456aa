/** A field's address is its place and then the names that lead to it, with dots between: `body.address.city`. */

/** Whether a hash, without its `#`, is the address of a field or of a place. A schema's own fields are in `field`. */
export const isFieldAddress = (hash: string): boolean =>
  /^(?:query|querystring|path|header|cookie|body|response|field)(?:\.|$)/.test(hash);

/** An address as a hash. Brackets stay readable, and half of a surrogate pair, which has no encoding, is replaced. */
export const formatFieldHash = (address: string): string =>
  `#${encodeURIComponent(address.replace(/\p{Cs}/gu, "\ufffd")).replace(/%5[BD]|%24/g, decodeURIComponent)}`;
