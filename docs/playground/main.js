import { loadAddress, MAX_LENGTH, saveAddress } from './address.js';
import { dialectForms, forms, read } from './calls.js';
import { preamble, programOf } from './code.js';
import { BOTH, CONTROLS, LANGUAGES, READING, WRITING } from './controls.js';

const EXAMPLES = [
  ['95543ms'],
  ['1 week - 2 days'],
  ['an hour and a half'],
  ['1½ days ago'],
  ['PT1H30M'],
  ['1:30'],
  ['1 month'],
  ['2h 5 mnutes'],
  ['vor 3 Tagen', 'de'],
  ['يومان وساعة', 'ar'],
];

const byId = (id) => document.getElementById(id);
const [input, panel] = ['text', 'options'].map(byId);
const form = panel.querySelector('form');
const fieldOf = (name) => form.elements[name];
const lists = [...byId('results').querySelectorAll('details')];

/** On a narrow screen the options are a panel that lies over the foot of the page. */
const wide = matchMedia('(min-width: 50rem)');
const languageNames = new Intl.DisplayNames('en', { type: 'language' });

/** Text only ever reaches the page as a text node. */
function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function control(name, { kind, byDefault }) {
  const placeholder = `${byDefault} (default)`;
  if (!Array.isArray(kind)) {
    const type = kind === 'number' ? kind : 'text';
    const typing = { maxLength: MAX_LENGTH, autocapitalize: 'off', spellcheck: false };
    return element('input', { name, type, placeholder, ...typing });
  }
  const labelOf = (value) => (kind === LANGUAGES ? `${languageNames.of(value)} (${value})` : value);
  const choices = kind.map((value) => element('option', { value }, labelOf(value)));
  return element('select', { name }, element('option', { value: '' }, placeholder), ...choices);
}

function addControls(group, controls) {
  for (const [name, description] of Object.entries(controls)) {
    const id = `${group.id}-${name}`;
    const field = Object.assign(control(name, description), { id });
    const box = element('div', {}, element('label', { htmlFor: id }, name), field);
    if (description.note) {
      box.append(element('small', { id: `${id}-note` }, description.note));
      field.setAttribute('aria-describedby', `${id}-note`);
    }
    group.append(box);
  }
}

function valueOf(text, kind) {
  // Both `h, m` and `['h', 'm']` are the list of "h" and "m".
  if (kind === 'list') return text.match(/[^\s,'"[\]]+/g) ?? undefined;
  return kind === 'number' ? Number(text) : text;
}

function chosenOptions() {
  const set = Object.keys(CONTROLS)
    .map(fieldOf)
    .filter(({ value }) => value !== '');
  return Object.fromEntries(
    set.map(({ name, value }) => [name, valueOf(value, CONTROLS[name].kind)]),
  );
}

/** The text again, cut at every edge of a token or an issue. */
function marked(text, tokens, issues) {
  const edges = [
    0,
    text.length,
    ...[...tokens, ...issues].flatMap(({ start, end }) => [start, end]),
  ];
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => {
    const covers = ({ start, end }) => start < to && to <= end;
    const className = issues.some(covers) ? 'issue' : tokens.some(covers) ? 'token' : '';
    return element('span', { className }, text.slice(cuts[i], to));
  });
}

/** Shows the call, and copies it with the lines that it needs. */
function copyButton(call) {
  const code = element('code', {}, call.code);
  const button = element('button', { type: 'button', ariaLabel: `Copy ${call.code}` }, code);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(programOf(call));
      button.dataset.done = 'Copied';
      byId('status').textContent = `Copied ${call.code}`;
    } catch {
      getSelection().selectAllChildren(code);
      button.dataset.done = 'Selected';
      byId('status').textContent = `The clipboard is not allowed, so ${call.code} is selected.`;
    }
    setTimeout(() => delete button.dataset.done, 1500);
  };
  return button;
}

const row = (name, ...details) => element('div', {}, element('dt', {}, name), ...details);

function answerRow([name, { result, calls, refusal }]) {
  if (refusal) return row(name, element('dd', { className: 'refused' }, refusal));
  return row(
    name,
    element('dd', {}, element('samp', {}, element('bdi', {}, result))),
    element('dd', { className: 'calls' }, ...calls.map(copyButton)),
  );
}

function tokenRow({ text, unit, nanoseconds }) {
  return row(text, element('dd', {}, `${unit}, ${nanoseconds} ns`));
}

function render() {
  const options = chosenOptions();
  const count = Object.keys(options).length;
  byId('count').textContent = count ? `(${count} set)` : '';
  // A dialect takes none of the other reading options.
  for (const name of Object.keys(READING)) {
    fieldOf(name).disabled = name !== 'dialect' && 'dialect' in options;
  }

  const value = read(input.value, options);
  const { duration, tokens, issues } = value;
  const [formAnswers, dialectAnswers] = [forms, dialectForms].map((answersOf) =>
    duration ? Object.entries(answersOf(value, options)) : [],
  );
  input.ariaInvalid = `${!duration}`;
  byId('marked').replaceChildren(...marked(input.value, tokens, issues));
  byId('issues').replaceChildren(
    ...issues.map(({ code, message }) => element('li', {}, `${code}: ${message}`)),
  );
  byId('preamble').textContent = preamble(formAnswers.flatMap(([, { calls }]) => calls));
  byId('forms').replaceChildren(...formAnswers.map(answerRow));
  byId('dialects').replaceChildren(...dialectAnswers.map(answerRow));
  byId('tokens').replaceChildren(...tokens.map(tokenRow));
}

addControls(byId('reading'), READING);
addControls(byId('both'), BOTH);
addControls(byId('writing'), WRITING);

const state = { fields: [input, ...Object.keys(CONTROLS).map(fieldOf)], lists };

function update() {
  render();
  saveAddress(state);
}

function restore() {
  loadAddress(state);
  render();
}

const shownRows = () => [...document.querySelectorAll('#issues li, #forms > div')];

/** An issue's text, or a row's result without its calls. */
const resultIn = (shown) => (shown.querySelector('dd') ?? shown).textContent;

/** Scrolls the first of these rows to just above the panel, unless one of them is in sight. */
function reveal(rows) {
  const edge = panel.getBoundingClientRect().top;
  const boxes = rows.map((shown) => shown.getBoundingClientRect());
  if (!boxes.length || boxes.some(({ top, bottom }) => top >= 0 && bottom <= edge)) return;
  scrollBy(0, Math.ceil(Math.min(boxes[0].top, boxes[0].bottom - edge)));
}

function changeOption() {
  const before = shownRows().map(resultIn);
  update();
  if (!wide.matches) reveal(shownRows().filter((shown, i) => resultIn(shown) !== before[i]));
}

for (const [text, language = ''] of EXAMPLES) {
  const onclick = () => {
    input.value = text;
    for (const name of Object.keys(READING)) fieldOf(name).value = '';
    fieldOf('vocabulary').value = language;
    update();
  };
  const lang = language || 'en';
  byId('examples').append(element('button', { type: 'button', lang, onclick }, text));
}

byId('clear').onclick = () => {
  form.reset();
  update();
};
// Following the link would put its fragment in place of the state.
byId('skip').onclick = (event) => {
  event.preventDefault();
  byId('results').focus();
};
input.maxLength = MAX_LENGTH;
input.addEventListener('input', update);
form.addEventListener('input', changeOption);
form.addEventListener('submit', (event) => event.preventDefault());
for (const list of lists) list.addEventListener('toggle', () => saveAddress(state));
wide.addEventListener('change', () => (panel.open = wide.matches));
addEventListener('hashchange', restore);
panel.open = wide.matches;
restore();
