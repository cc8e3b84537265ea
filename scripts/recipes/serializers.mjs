import { deepStrictEqual, match, throws } from 'node:assert';
import { recipe } from './project.mjs';

export async function checkSerializers(project) {
  const { Duration } = await project.import('nanospan');
  const { SuperJSON } = await project.import('superjson');
  const devalue = await project.import('devalue');
  const throughSuperjson = (data) => SuperJSON.parse(SuperJSON.stringify(data));
  const wait = Duration.from('-90m');

  deepStrictEqual(throughSuperjson({ wait }), { wait: '-PT1H30M' });
  throws(() => devalue.stringify({ wait }), /non-POJO/);

  const { pack, unpack } = await project.load(recipe('superjson and devalue'));
  const data = { wait, edges: [Duration.ZERO, Duration.MIN, Duration.MAX], text: 'PT1H' };
  deepStrictEqual(throughSuperjson(data), data);
  deepStrictEqual(unpack(pack(data)), data);
}

/** Sends a client component's props through React's wire format, and prints what arrives. */
const sending = (expression) => `
  import { PassThrough } from 'node:stream';
  import { Duration } from 'nanospan';
  import { createElement } from 'react';
  import { createFromNodeStream } from 'react-server-dom-webpack/client';
  import { registerClientReference, renderToPipeableStream } from 'react-server-dom-webpack/server';

  const warnings = [];
  console.error = (warning) => warnings.push(warning);
  globalThis.__webpack_require__ = () => ({ Label: () => null });
  const Label = registerClientReference(() => null, 'label', 'Label');
  const entry = { id: 'label', chunks: [], name: 'Label' };
  const duration = Duration.from('-90m1ns');
  const Page = () => createElement(Label, { wait: ${expression} });
  const wire = renderToPipeableStream(createElement(Page), { label: entry }).pipe(new PassThrough());
  const { props } = await createFromNodeStream(wire, { moduleMap: { label: { Label: entry } } });
  console.log(JSON.stringify({ type: typeof props.wait, same: Duration.from(props.wait).equals(duration), warnings }));
`;

export function checkServerComponent(project) {
  const send = (prop) => JSON.parse(project.node(sending(prop), '--conditions=react-server'));
  deepStrictEqual(send('duration.toJSON()'), { type: 'string', same: true, warnings: [] });
  const bare = send('duration');
  deepStrictEqual(bare.type, 'string');
  match(bare.warnings.join(), /Only plain objects/);
}
