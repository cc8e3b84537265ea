import { formatDate, parseDate } from '../../../src/calendar/index.js';
import { errorOf } from '../../helpers.js';

const AT = '2024-12-30T14:07:09';

test.each([
  ['dd/mm/yyyy', ['"MM"']],
  ['m/d/yy', ['"M"']],
  ['yyyy-mm-dd HH:mm', ['"MM"']],
  ['dd.mm HH:mm', ['"MM"']],
  ['YYYY-MM-DD', ['"yyyy"', '"dd"']],
  ['MMM YY', ['"yy"']],
  ['D MMMM y', ['"d"']],
  ['YYYY-DDD', ['"yyyy"']],
  ['YYYY-mm-DD HH:MM:SS', ['"yyyy"', '"MM" for', '"dd"', '"mm" for', '"ss"']],
  ['yyyyMMddHHMMss', ['"mm"']],
  ['%Y-%m-%dT%H:%M:%S', [`"yyyy-MM-dd'T'HH:mm:ss"`]],
  ['%-d %B', ['"d MMMM"']],
  ['yyyy [Q]Q', ["'Q'"]],
  ['HH:mm:ss.u', ['"SSS"']],
  ['HH:mm:ss.uu', ['"SS"']],
  ['H:m:s.uuu', ['"S"']],
  ["yyyy-MM-dd'T'HH:mm:ss'.'uuuuuuXXX", ['"SSSSSS"']],
  ['dddd', ['EEEE']],
  ['d-mmm-yy', ['MMM']],
  ['h:mm A', ['write a']],
])('%j is refused, naming %j', (pattern, meant) => {
  for (const call of [() => formatDate(AT, pattern), () => parseDate('05/03/2024', pattern)]) {
    const { code, message } = errorOf(call);
    expect(code).toBe('invalid-argument');
    for (const letters of meant) expect(message).toContain(letters);
  }
});

test.each([
  ["YYYY-'W'ww", '2025-W01'],
  ['YYYY', '2025'],
  ['YYYY ww MMM', '2025 01 Dec'],
  ['yyyy-DDD HH:mm', '2024-365 14:07'],
  ['MM-dd DDD', '12-30 365'],
  ['d mm:ss', '30 07:09'],
  ['HH:mm:SSS', '14:07:000'],
  ['HH:mm:ss u', '14:07:09 2024'],
  ['dd.MM.u', '30.12.2024'],
  ["ss's'.u", '09s.2024'],
  ['HH.mm.ss.uuuu.MM.dd', '14.07.09.2024.12.30'],
  ['HH MM/dd', '14 12/30'],
  ['[HH:mm] d%', '[14:07] 30%'],
  ["'%Y' yyyy", '%Y 2024'],
])('%j is no slip', (pattern, text) => expect(formatDate(AT, pattern)).toBe(text));
