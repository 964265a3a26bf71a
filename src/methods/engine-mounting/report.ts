import type { Report } from '../report.js';
import type { Mounting } from './schema.js';

export const report: Report<Mounting> = { chapters: [] };
