import { dialectForms, forms, read, readingOptionsFor } from './calls.js';
import { preamble, programOf } from './code.js';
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

function control(name, { kind, byDefault }) {
  const placeholder = `${byDefault} (default)`;
  if (!Array.isArray(kind)) {
    const type = kind === 'number' ? kind : 'text';
    return element('input', { name, type, placeholder, autocapitalize: 'off', spellcheck: false });
  }
  const labelOf = (value) => (kind === LANGUAGES ? `${languageNames.of(value)} (${value})` : value);
  const choices = kind.map((value) => element('option', { value }, labelOf(value)));
  return element('select', { name }, element('option', { value: '' }, placeholder), ...choices);
}

function addControls(form, controls) {
  for (const [name, description] of Object.entries(controls)) {
    const id = `${form.id}-${name}`;
    const field = Object.assign(control(name, description), { id });
    const box = element('div', {}, element('label', { htmlFor: id }, name), field);
    if (description.note) {
      box.append(element('small', { id: `${id}-note` }, description.note));
      field.setAttribute('aria-describedby', `${id}-note`);
    }
    form.append(box);
  }
  form.addEventListener('input', render);
  form.addEventListener('submit', (event) => event.preventDefault());
  form.closest('details').open = matchMedia('(min-width: 50rem)').matches;
}

function valueOf(text, kind) {
  // Both `h, m` and `['h', 'm']` are the list of "h" and "m".
  if (kind === 'list') return text.match(/[^\s,'"[\]]+/g) ?? undefined;
  return kind === 'number' ? Number(text) : text;
}

function optionsIn(form, controls) {
  const set = [...form.elements].filter(({ value }) => value !== '');
  return Object.fromEntries(
    set.map(({ name, value }) => [name, valueOf(value, controls[name].kind)]),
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
  const applying = ['dialect', ...readingOptionsFor(reading.elements.dialect.value)];
  for (const field of reading.elements) field.disabled = !applying.includes(field.name);

  const value = read(input.value, optionsIn(reading, READING));
  const { duration, tokens, issues } = value;
  const options = optionsIn(writing, WRITING);
  const [formAnswers, dialectAnswers] = [forms, dialectForms].map((answersOf) =>
    duration ? Object.entries(answersOf(value, options)) : [],
  );
  input.ariaInvalid = `${!duration}`;
  byId('marked').replaceChildren(...marked(input.value.slice(0, 1000), tokens, issues));
  byId('issues').replaceChildren(
    ...issues.map(({ code, message }) => element('li', {}, `${code}: ${message}`)),
  );
  byId('preamble').textContent = preamble(formAnswers.flatMap(([, { calls }]) => calls));
  byId('forms').replaceChildren(...formAnswers.map(answerRow));
  byId('dialects').replaceChildren(...dialectAnswers.map(answerRow));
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
