// What a browser bundle gets in place of the server entry. A `throw` would only be seen after the secrets beside the
// import had shipped. A path that cannot be resolved stops the build, and every bundler prints it.
export * from './Roundtrip: the server entry handles secrets and cannot go in a browser bundle. Import it only from server code.';
