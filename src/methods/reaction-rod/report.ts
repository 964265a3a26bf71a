import type { Report } from '../report.js';
import type { Rod } from './schema.js';

export const report: Report<Rod> = {
  chapters: [],
};
