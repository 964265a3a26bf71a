import { z } from 'zod';
import { nearest } from '../../base/nearest.js';

type Options = Readonly<Record<string, z.ZodObject>>;

/** The option whose own key an object has. A misspelt key counts too, and is then refused by that option. */
function optionFor(options: Options, given: unknown): z.ZodObject | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  const [names, keys] = [Object.keys(options), Object.keys(given)];
  const exact = options[names.find((name) => keys.includes(name)) ?? ''];
  const strays = keys.filter((key) => !exact || !Object.hasOwn(exact.shape, key));
  if (exact && (!strays.length || exact !== options['text'])) return exact;
  // "title" is no misspelt "table".
  const meant = strays.map((key) => key !== 'title' && nearest(key, names)).find(Boolean);
  // Text may stand beside anything, so beside other keys it does not say what the object is.
  return meant ? options[meant] : undefined;
}

/** Objects that are told apart by which key they have. A plain union would report on its nearest miss instead. */
export function keyedUnion<T extends Options>(options: T): z.ZodType<z.output<T[keyof T]>> {
  const keys = Object.keys(options).map((key) => `"${key}"`);
  const message = `Expected an object with one of the keys ${keys.join(', ')}.`;
  const KeyedUnion = z.core.$constructor<z.ZodUnion>('KeyedUnion', (schema, definition) => {
    z.ZodUnion.init(schema, definition);
    schema._zod.parse = (payload, context) => {
      const option = optionFor(options, payload.value);
      if (option) return option._zod.run(payload, context);
      payload.issues.push({ code: 'custom', input: payload.value, message });
      return payload;
    };
  });
  return new KeyedUnion({ type: 'union', options: Object.values(options) }) as z.ZodType<z.output<T[keyof T]>>;
}
