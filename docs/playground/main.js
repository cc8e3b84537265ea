import { dialectForms, forms, read, readingOptionsFor } from './calls.js';
import { LANGUAGES, READING, WRITING } from './controls.js';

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
const [input, reading, writing] = ['text', 'reading', 'writing'].map(byId);
const languageNames = new Intl.DisplayNames('en', { type: 'language' });

/** Text only ever reaches the page as a text node. */
function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function control(name, kind) {
  if (!Array.isArray(kind)) {
    return element('input', { name, type: kind, autocapitalize: 'off', spellcheck: false });
  }
  const labelOf = (value) => (kind === LANGUAGES ? `${languageNames.of(value)} (${value})` : value);
  const choices = kind.map((value) => element('option', { value }, labelOf(value)));
  return element('select', { name }, element('option', { value: '' }), ...choices);
}

function addControls(form, options) {
  for (const [name, kind] of Object.entries(options)) {
    const field = Object.assign(control(name, kind), { id: `${form.id}-${name}` });
    form.append(element('div', {}, element('label', { htmlFor: field.id }, name), field));
  }
  form.addEventListener('input', render);
  form.addEventListener('submit', (event) => event.preventDefault());
  form.closest('details').open = matchMedia('(min-width: 50rem)').matches;
}

function optionsIn(form) {
  const set = [...form.elements].filter(({ value }) => value !== '');
  return Object.fromEntries(
    set.map(({ name, type, value }) => [name, type === 'number' ? Number(value) : value]),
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

function copyButton(name, code) {
  const button = element('button', { type: 'button', ariaLabel: `Copy the ${name} call` }, 'Copy');
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
      byId('status').textContent = `Copied the ${name} call.`;
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
      byId('status').textContent = `The clipboard is not allowed, so the ${name} call is selected.`;
    }
  };
  button.onblur = () => (button.textContent = 'Copy');
  return button;
}

const row = (name, details) => element('div', {}, element('dt', {}, name), details);

function answerRow([name, { result, imports, code, refusal }]) {
  if (refusal) return row(name, element('dd', { className: 'refused' }, refusal));
  const block = element('code', {}, element('span', {}, `${imports}\n`), code);
  const shown = element('samp', {}, element('bdi', {}, result));
  return row(name, element('dd', {}, shown, block, copyButton(name, block)));
}

function tokenRow({ text, unit, nanoseconds }) {
  return row(text, element('dd', {}, `${unit}, ${nanoseconds} ns`));
}

function render() {
  const applying = ['dialect', ...readingOptionsFor(reading.elements.dialect.value)];
  for (const field of reading.elements) field.disabled = !applying.includes(field.name);

  const value = read(input.value, optionsIn(reading));
  const { duration, tokens, issues } = value;
  const rowsOf = (answers) =>
    duration ? Object.entries(answers(value, optionsIn(writing))).map(answerRow) : [];
  input.ariaInvalid = `${!duration}`;
  byId('marked').replaceChildren(...marked(input.value.slice(0, 1000), tokens, issues));
  byId('issues').replaceChildren(
    ...issues.map(({ code, message }) => element('li', {}, `${code}: ${message}`)),
  );
  byId('forms').replaceChildren(...rowsOf(forms));
  byId('dialects').replaceChildren(...rowsOf(dialectForms));
  byId('tokens').replaceChildren(...tokens.map(tokenRow));
}

addControls(reading, READING);
addControls(writing, WRITING);

for (const [text, language = ''] of EXAMPLES) {
  const onclick = () => {
    input.value = text;
    reading.reset();
    reading.elements.vocabulary.value = language;
    render();
  };
  const lang = language || 'en';
  byId('examples').append(element('button', { type: 'button', lang, onclick }, text));
}

byId('clear').onclick = () => {
  reading.reset();
  writing.reset();
  render();
};
input.addEventListener('input', render);
render();
