import type { Report } from '../report.js';
import type { Wheel } from './schema.js';

export const report: Report<Wheel> = {
  chapters: [],
};
