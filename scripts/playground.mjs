import { serve } from './serve.mjs';

const { url } = await serve(Number(process.env.PORT ?? 4173)).catch(() => serve(0));
console.log(`The playground is at ${url} (Ctrl+C stops it).`);
