/* Stands in for temporal-polyfill in the build that the `native-temporal` export condition selects. */
import { fail } from '../core/errors.js';

type Namespace = Readonly<Record<string | symbol, unknown>>;

function ofHost(): Namespace | undefined {
  return (globalThis as { Temporal?: Namespace }).Temporal;
}

function refuseHost(): never {
  return fail(
    'invalid-argument',
    'This host has no Temporal; remove the native-temporal export condition, or load a global polyfill',
  );
}

/** Looks again at each use, so that importing never throws and a global polyfill may load later. */
function deferred(): Namespace {
  return new Proxy(
    {},
    {
      has: (_, name) => name in (ofHost() ?? {}),
      get: (_, name) => (ofHost() ?? refuseHost())[name],
    },
  );
}

export const Temporal: Namespace = /* @__PURE__ */ ofHost() ?? /* @__PURE__ */ deferred();
