// Turns the Markdown plugin's output into the pages of docs/reference.
import { headingsOf } from './headings.cjs';

const NOTICE = '<!-- Made from the doc comments in src by `npm run docs`. Edit those. -->';

const INDEX = `# Reference

Every export has a heading on the page of its entry.

| Entry | Holds |
| --- | --- |
| [\`nanospan\`](nanospan.md) | The \`Duration\` class, parsers, formatters and errors |
| [\`nanospan/ms\`](ms.md) | Small functions on plain milliseconds |
| [\`nanospan/timers\`](timers.md) | Waits of any length, deadlines and a stopwatch |
| [\`nanospan/calendar\`](calendar.md) | Dates, months, zones and recurrences |
| [\`nanospan/dialects\`](dialects.md) | Other systems' duration formats |
| [\`nanospan/locale\`](locale.md) | Reading other languages |
| [\`nanospan/iso\`](iso.md) | ISO 8601 fields as they are written |

- An example shows a \`Duration\` as its \`toString()\`.
- "Throws" gives the [\`code\`](nanospan.md#errorcode) of a [\`DurationError\`](nanospan.md#durationerror).
- An option that is \`undefined\` has its default.
- A type shown as \`…\` is worked out by the compiler, and its text says what it holds.
- Your editor may show \`| number\` after a call's options. That lets \`map\` pass its index, which is ignored.
`;

/**
 * Drops the sections that only repeat the signature, and the second copy of a callable interface's
 * comment. Keeps headings for names alone.
 */
function condensed(page) {
  return `${page}\n`
    .replaceAll('(index.md', '(nanospan.md')
    .replace(/`string` & \\\{\s*\\\}/g, '`string`')
    .replace(/^(### .*\n\n)((?:.+\n)+\n)(> .*\n\n)\2/gm, '$1$3$2')
    .replace(/<a id="[^"]*"><\/a> ?/g, '')
    .replace(/^\*\*\*\n\n/gm, '')
    .replace(/^#+ (Parameters|Type Parameters)\n\n(?!.*Description)(\|.*\n)+\n/gm, '')
    .replace(/^#+ Returns\n\n.*\n\n(?=#|$(?!\n))/gm, '')
    .replace(/^#+ (Call Signature|Get Signature|Type Declaration)\n\n/gm, '')
    .replace(/^#+ (Throws|See|Extends)\n\n(?:- (?=.*\n\n))?(?!- )/gm, '**$1:** ')
    .replace(/^#+ Examples?\n\n/gm, '')
    .replace(/^#+ (Throws|See|Returns|Parameters|Type Parameters)$/gm, '**$1:**')
    .replace(/^## References$/m, '## Types shared with other entries');
}

/** A line of links to the page's exports, and under each class one to its members. */
function withContents(page) {
  const headings = headingsOf(page);
  const links = (list) => list.map(({ name, anchor }) => `[${name}](#${anchor})`).join(' · ');
  const exported = headings.filter(({ level }) => level === 3);
  const membersOf = (heading) =>
    headings
      .slice(headings.indexOf(heading), headings.indexOf(exported[exported.indexOf(heading) + 1]))
      .filter(({ level }) => level === 5);
  return page
    .replace(/^## /m, (next) => `${links(exported)}\n\n${next}`)
    .replace(/^### (\w+).*\n(?:(?!#).*\n)*(?=#### Constructors)/gm, (start, owner) => {
      const heading = exported.find(({ name }) => name.replace(/<.*/, '') === owner);
      return `${start}${links(membersOf(heading))}\n\n`;
    });
}

/**
 * TypeDoc numbers repeated anchors in its own way. This points each link at the heading as GitHub
 * numbers it, and `Deadline` at the type and not the function. A row of a table has no anchor.
 */
function relinked(page, file, headings) {
  return page.replace(/\[([^[\]]+)\]\((\w+\.md)?#([\w-]+?)(?:-\d+)?\)/g, (_, text, path, slug) => {
    const namesakes = headings.get(path ?? file).filter((heading) => heading.slug === slug);
    const wanted = text.replaceAll('`', '').split('.').at(-1);
    const heading = namesakes.find(({ name }) => name === wanted) ?? namesakes[0];
    return heading ? `[${text}](${path ?? ''}#${heading.anchor})` : text;
  });
}

/** Takes and gives a map from a file's name to its text. */
export function finishPages(generated) {
  const entries = [...generated]
    .filter(([file]) => file !== 'README.md')
    .map(([file, page]) =>
      file === 'index.md'
        ? ['nanospan.md', condensed(page).replace(/^# .*/, '# nanospan')]
        : [file, condensed(page).replace(/^# /, '# nanospan/')],
    );
  const headings = new Map(entries.map(([file, page]) => [file, headingsOf(page)]));
  const pages = entries.map(([file, page]) => [file, withContents(relinked(page, file, headings))]);
  return new Map(
    [['README.md', INDEX], ...pages].map(([file, page]) => [file, `${NOTICE}\n\n${page.trim()}\n`]),
  );
}
