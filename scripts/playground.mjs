import { DEMO, serve } from './serve.mjs';

const { url } = await serve(Number(process.env.PORT ?? 4173)).catch(() => serve(0));
console.log(
  `The playground is at ${url}\nThe demo is at ${new URL(DEMO, url)}\nCtrl+C stops both.`,
);
