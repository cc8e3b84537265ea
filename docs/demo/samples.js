// Stands in for a server, which would send each post's datetime and a sound file. A real page needs none of this.
import { tryParseMs } from './ms.min.js';

// A copy of this page has no playground beside it.
document.querySelector('#playground').hidden = !location.pathname.startsWith('/docs/demo/');

for (const time of document.querySelectorAll('time[data-age]')) {
  time.dateTime = new Date(Date.now() - tryParseMs(time.dataset.age)).toISOString();
}

const SAMPLE_RATE = 8000;
const SAMPLES_PER_NOTE = 4000;
const NOTES = 150;
const PITCHES = [262, 330, 392, 523, 659];

/** Soft notes that rise, each fading out. */
const samples = Int16Array.from({ length: NOTES * SAMPLES_PER_NOTE }, (_, i) => {
  const pitch = PITCHES[Math.floor(i / SAMPLES_PER_NOTE) % PITCHES.length];
  const age = i % SAMPLES_PER_NOTE;
  const loudness = 4000 * (1 - age / SAMPLES_PER_NOTE);
  return loudness * Math.sin((2 * Math.PI * pitch * age) / SAMPLE_RATE);
});

// A WAV file: uncompressed, with one channel of 16 bits.
const u16 = (...values) => Uint16Array.from(values);
const u32 = (...values) => Uint32Array.from(values);
const format = ['fmt ', u32(16), u16(1, 1), u32(SAMPLE_RATE, SAMPLE_RATE * 2), u16(2, 16)];
const wave = new Blob(['WAVE', ...format, 'data', u32(samples.byteLength), samples]);
const file = new Blob(['RIFF', u32(wave.size), wave], { type: 'audio/wav' });
document.querySelector('audio').src = URL.createObjectURL(file);
