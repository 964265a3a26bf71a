import { z } from 'zod';
import { LIMITS } from '../base/limits.js';
import { group, list, localised, text } from './fields.js';

const end = z.union([z.string().max(200), z.number()], {
  error: ({ input }) => `${input === undefined ? 'This key is missing. ' : ''}Expected a value such as "170 mm".`,
});

/** The parameter studies that become a chapter of the report. */
export const sweepsSchema = list(
  group({
    key: text().describe('The input to vary, as a path in "data": "sections.s9.diameter"'),
    from: end.describe('Its first value'),
    to: end.describe('Its last value'),
    steps: z.int().min(2).max(LIMITS.listedSweepPoints).optional().describe('How many values, both ends included'),
    title: localised(text()).optional().describe("The section's heading"),
  }),
  0,
  LIMITS.listedSweeps,
);
