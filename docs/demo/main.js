// ms.min.js is in the package's dist folder. With a bundler, import from 'nanospan/ms'.
import { clockMs, liveText, relativeMs, tryParseMs } from './ms.min.js';

const find = (selector) => document.querySelector(selector);

/** `lang` gives the text the right font, and the right voice in a screen reader. */
function write(element, text, locale) {
  element.textContent = text;
  element.lang = locale;
}

function showFeed(locale, signal) {
  const ifZero = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'second'); // "now"
  for (const time of document.querySelectorAll('#feed time')) {
    const posted = Date.parse(time.dateTime);
    liveText(
      // If the visitor's clock is slow, a new post is "now", and not "in 5 seconds".
      (now) => relativeMs(Math.min(0, posted - now), { locale, roundingMode: 'trunc', ifZero }),
      (text) => write(time, text, locale),
      signal,
    );
  }
}

function showPlayer(locale, signal) {
  const audio = find('audio');
  function update() {
    // A player counts in seconds. Its length is NaN until it has loaded, which shows as -:--.
    write(find('#played'), clockMs(audio.currentTime * 1000, { locale }), locale);
    write(find('#length'), clockMs(audio.duration * 1000, { locale }), locale);
  }
  for (const type of ['timeupdate', 'durationchange', 'emptied']) {
    audio.addEventListener(type, update, { signal });
  }
  update(); // It may have loaded before this script ran.
}

const LIMIT = tryParseMs('24h');
const SAMPLES = '90s, 1h 30m or 1:30:00';

/** The field's `ms`, or else the `problem` with it. */
function readField() {
  const text = find('#duration').value;
  if (!text.trim()) return { problem: `Type a length, such as ${SAMPLES}.` };
  // "1:30" is a minute and a half, as on the countdown.
  const ms = tryParseMs(text, { clock: 'm:s' });
  if (ms === undefined) return { problem: `That cannot be read. Write it as in ${SAMPLES}.` };
  if (ms <= 0) return { problem: 'That is too short. It must be more than zero.' };
  if (ms > LIMIT) return { problem: 'That is too long. The limit is 24 hours.' };
  return { ms };
}

function showField() {
  const { ms, problem } = readField();
  find('#duration').ariaInvalid = String(problem !== undefined);
  // The echo has no locale, so that it can be typed back: the field reads only the digits 0 to 9.
  find('#echo').textContent =
    problem ?? `Counts down from ${clockMs(ms, { shape: 'h:mm:ss', roundingMode: 'ceil' })}`;
}

function showCountdown(end, locale, signal) {
  // Rounded up, it shows 0:00 only when no time is left.
  const render = (now) => clockMs(Math.max(0, end - now), { roundingMode: 'ceil', locale });
  const ended = new AbortController();
  liveText(
    render,
    (text) => {
      write(find('#left'), text, locale);
      if (text === render(end)) ended.abort();
      find('#ended').textContent = ended.signal.aborted ? 'Time is up.' : '';
    },
    AbortSignal.any([signal, ended.signal]),
  );
}

let deadline = Date.now() + tryParseMs(find('#duration').defaultValue);
let shown;

/** Stops the old labels and listeners, and starts new ones in the chosen language. */
function showAll() {
  shown?.abort();
  shown = new AbortController();
  const locale = find('#language').value;
  showFeed(locale, shown.signal);
  showPlayer(locale, shown.signal);
  showCountdown(deadline, locale, shown.signal);
}

find('#language').addEventListener('change', showAll);
find('#duration').addEventListener('input', showField);
find('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const { ms, problem } = readField();
  if (problem) return find('#duration').focus();
  deadline = Date.now() + ms;
  showAll();
});
find('#not-started').remove();
showField();
showAll();
