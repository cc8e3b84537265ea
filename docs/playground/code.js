// Writes JavaScript source. A call is `{ code, imports, declaration }`: `d.toISO()` needs an import
// of `Duration`, and the declaration of `d`.

/** A string literal. What cannot be seen, or would reorder the line, is escaped. */
function quote(text) {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0).toString(16)}}`);
  return `'${escaped}'`;
}

function codeOf(argument) {
  if (typeof argument === 'string') return quote(argument);
  if (typeof argument === 'number') return `${argument}`;
  if (Array.isArray(argument)) return `[${argument.map(codeOf).join(', ')}]`;
  const properties = Object.entries(argument).map(([name, value]) =>
    name === 'vocabulary' ? `${name}: vocabulary(${quote(value)})` : `${name}: ${codeOf(value)}`,
  );
  return `{ ${properties.join(', ')} }`;
}

/** `callCode('humanMs', ['short'], 'ms')` is `humanMs(ms, 'short')`. The variable may be left out. */
export function callCode(callee, args, variable) {
  const list = [...(variable ? [variable] : []), ...args.map(codeOf)];
  return `${callee}(${list.join(', ')})`;
}

/** Those of the named options that are set. */
export function pick(options, names) {
  const set = names.filter((name) => options[name] !== undefined);
  return Object.fromEntries(set.map((name) => [name, options[name]]));
}

/**
 * The shortest arguments that pass these options. `{}` needs none, and `{ style: 'long' }` is `'long'`
 * for a call that takes a `style` alone.
 */
export function argumentsFor(options, takenAlone) {
  const names = Object.keys(options);
  if (names.length === 0) return [];
  return [names.length === 1 && names[0] === takenAlone ? options[takenAlone] : options];
}

/** The imports and declarations that these calls need, each written once. */
export function preamble(calls) {
  const byPath = Map.groupBy(
    calls.flatMap(({ imports }) => imports),
    ([, path]) => path,
  );
  const importLines = [...byPath].map(([path, pairs]) => {
    const names = new Set(pairs.map(([name]) => name));
    return `import { ${[...names].sort().join(', ')} } from '${path}';`;
  });
  const declarations = new Set(calls.flatMap(({ declaration }) => declaration ?? []));
  return [...importLines, ...declarations].join('\n');
}

/** A module that makes the call, and needs nothing else. */
export const programOf = (call) => `${preamble([call])}\n${call.code};`;
