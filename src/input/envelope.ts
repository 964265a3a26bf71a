import { z } from 'zod';
import { documentSchema } from './document-schema.js';
import { group } from './fields.js';
import { sweepsSchema } from './sweep-schema.js';

export const INPUT_FORMAT = 1;

/** An input file, apart from the method's own `data`. */
export const envelopeSchema = group({
  $schema: z.string().optional(),
  format: z.literal([INPUT_FORMAT, `${INPUT_FORMAT}`], {
    error: ({ input }) =>
      input === undefined
        ? `This key is missing. Add "format": ${INPUT_FORMAT}.`
        : `This railcalc reads format ${INPUT_FORMAT}. Write "format": ${INPUT_FORMAT}, or use a newer railcalc.`,
  }),
  method: z.string(),
  decimalMark: z.enum(['.', ',']).optional().describe('Settles whether "21,447 kg" has a decimal comma'),
  document: documentSchema.prefault({}),
  data: z.unknown().optional(),
  sweeps: sweepsSchema.optional(),
});

export type Envelope = z.output<typeof envelopeSchema>;
