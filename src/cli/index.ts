#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { Duration, type Style } from '../index.js';

const { values, positionals } = parseArgs({
  options: { to: { type: 'string' } },
  allowPositionals: true,
});
for (const input of positionals) console.log(Duration.from(input).toString(values.to as Style));
