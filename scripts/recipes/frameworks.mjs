import { deepStrictEqual, match } from 'node:assert';
import { bundle } from '../support.mjs';
import { recipe, withoutTypes } from './project.mjs';

const ANGULAR_ROOT = `
  import { Component, provideZoneChangeDetection } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';

  const rootOf = (render) =>
    Component({ selector: 'main', template: '{{ text() }}' })(class { text = injectLiveText(render); });
  const boot = (render, providers = [], context) =>
    bootstrapApplication(rootOf(render), { providers: [provideZoneChangeDetection(), ...providers] }, context);
`;

export function checkAngularServer(project) {
  const serve = (code) =>
    project.node(`
      import 'zone.js/node';
      import '@angular/compiler';
      import { provideServerRendering, renderApplication } from '@angular/platform-server';
      ${code}
      ${ANGULAR_ROOT}
      setTimeout(() => (console.log('never stable'), process.exit()), 5000).unref();
      const start = (context) => boot(() => 'Drawn', [provideServerRendering()], context);
      renderApplication(start, { document: '<main></main>' }).then(console.log);
    `);
  match(serve(recipe('Angular')), />Drawn<\/main>(?![^]*never stable)/);
  match(serve(recipe('Angular').replace('runOutsideAngular', 'run')), /never stable/);
}

/** A timer left running would keep either program from ending. */
export async function checkSvelteAndSolidServers(project) {
  const { compile } = await project.import('svelte/compiler');
  const component = project.write(compile(recipe('Svelte'), { generate: 'server' }).js.code);
  const svelte = `
    import { render } from 'svelte/server';
    import Label from ${JSON.stringify(component)};
    console.log(render(Label, { props: { render: (now) => 'At ' + now, firstNow: 7 } }).body);
  `;
  const solid = `
    ${recipe('Solid')}
    import { renderToString } from 'solid-js/web';
    console.log(renderToString(() => createLiveText(() => 'Drawn')));
  `;
  match(project.node(svelte), /At 7/);
  match(project.node(solid), /Drawn/);
}

/** Each mounts a label of a name and the second, and gives the page `rename` and `unmount`. */
async function labels(project) {
  const { compile } = await project.import('svelte/compiler');
  const { js, warnings } = compile(recipe('Svelte'), {});
  deepStrictEqual(warnings, []);
  return {
    Svelte: `
      import { mount, unmount } from 'svelte';
      import { fromStore, writable } from 'svelte/store';
      import Label from ${JSON.stringify(project.write(js.code))};
      const name = fromStore(writable('first'));
      const props = { render: (now) => write(name.current, now) };
      const app = mount(Label, { target: document.querySelector('main'), props });
      window.rename = (next) => (name.current = next);
      window.unmount = () => unmount(app);
    `,
    Solid: `
      ${recipe('Solid')}
      import { createSignal } from 'solid-js';
      import { render } from 'solid-js/web';
      const [name, setName] = createSignal('first');
      window.rename = setName;
      window.unmount = render(() => createLiveText((now) => write(name(), now)), document.querySelector('main'));
    `,
    Angular: `
      import 'zone.js';
      import '@angular/compiler';
      ${recipe('Angular')}
      ${ANGULAR_ROOT}
      const name = signal('first');
      window.rename = name.set;
      const app = await boot((now) => write(name(), now));
      window.unmount = () => app.destroy();
    `,
  };
}

/** The text changes once, two seconds in, so only a restart can show a new name after that. */
const WRITE = `
  const changesAt = Date.now() + 2000;
  const write = (name, now) => name + (now < changesAt ? ' early' : ' late');
`;

/** Keeps the page's pending timers in `timers`. */
const COUNT_TIMERS = `{
  const { setTimeout: set, clearTimeout: clear } = window;
  window.timers = new Set();
  window.setTimeout = (callback, ms) => {
    const id = set(() => (timers.delete(id), callback()), ms);
    timers.add(id);
    return id;
  };
  window.clearTimeout = (id) => (timers.delete(id), clear(id));
}`;

export async function checkInBrowser(project) {
  const { close, newPage, problems } = await import('../pages/browser.mjs');
  try {
    for (const [framework, code] of Object.entries(await labels(project))) {
      const content = await bundle(withoutTypes(WRITE + code), project.folder);
      const page = await newPage();
      const shown = (text) => page.getByText(text).waitFor({ timeout: 10_000 });
      const timers = () => page.evaluate('timers.size');
      await page.setContent(`<main></main><script>${COUNT_TIMERS}</script>`);
      await page.addScriptTag({ content, type: 'module' });
      await shown('first early');
      await shown('first late');
      await page.evaluate("rename('second')");
      await shown('second late');
      const whileMounted = await timers();
      await page.evaluate('unmount()');
      deepStrictEqual([framework, whileMounted, await timers(), problems], [framework, 1, 0, []]);
    }
  } finally {
    await close();
  }
}
