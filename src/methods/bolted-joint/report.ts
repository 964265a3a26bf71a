import type { Report } from '../report.js';
import type { BoltedJoint } from './schema.js';

export const report: Report<BoltedJoint> = {
  chapters: [],
};
