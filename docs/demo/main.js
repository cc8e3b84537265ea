import { clockMs, liveText, relativeMs, tryParseMs } from 'nanospan/ms';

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

/** The field's milliseconds, or `undefined` for "soon", "90", "-5m" and "25h". */
function readField() {
  const ms = tryParseMs(find('#duration').value);
  return ms > 0 && ms <= tryParseMs('24h') ? ms : undefined;
}

function showField(locale, signal) {
  function update() {
    const ms = readField();
    find('#duration').ariaInvalid = String(ms === undefined);
    if (ms === undefined) {
      find('#echo').replaceChildren('Type a length of up to 24 hours, such as 90s or 1h 30m.');
      return;
    }
    const clock = document.createElement('bdi');
    write(clock, clockMs(ms, { shape: 'h:mm:ss', roundingMode: 'ceil', locale }), locale);
    find('#echo').replaceChildren('Counts down from ', clock);
  }
  find('#duration').addEventListener('input', update, { signal });
  update();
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
  showField(locale, shown.signal);
  showCountdown(deadline, locale, shown.signal);
}

find('#language').addEventListener('change', showAll);
find('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const ms = readField();
  if (ms === undefined) return find('#duration').focus();
  deadline = Date.now() + ms;
  showAll();
});
showAll();
