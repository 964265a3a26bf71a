// Each file in bad/ has its whole message beside it. PIN_MESSAGES=1 writes the messages anew, to be read in the diff.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inputFrom } from '../../src/input/input.js';
import { calculate } from '../../src/methods/calculate.js';

const FOLDER = new URL('bad/', import.meta.url);

async function messageOf(file) {
  try {
    await calculate(inputFrom(readFileSync(new URL(file, FOLDER)), file));
  } catch (error) {
    if (error.name === 'InputError') return `${error.message}\n`;
    throw error;
  }
  throw new Error('The input was accepted.');
}

test.each(readdirSync(FOLDER).filter((file) => !file.endsWith('.txt')))('%s', async (file) => {
  const pinned = new URL(file.replace(/\.\w+$/, '.txt'), FOLDER);
  const message = await messageOf(file);
  if (process.env.PIN_MESSAGES) writeFileSync(pinned, message);
  expect(message).toBe(readFileSync(pinned, 'utf8'));
});
