/** A later release may record a function, a unit or a kind of step that this one does not know. That is no tampering. */
import { InputError } from '../base/errors.js';
import { version } from '../base/package.js';
import { MismatchError, quoted } from './mismatch.js';
import { intactAudit } from './text.js';

/** Runs a check of a record. What it finds in an intact record of a later release is bad input, and no mismatch. */
export function allowingForNewer<T>(auditBytes: Uint8Array, file: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof MismatchError)) throw error;
    const maker: unknown = intactAudit(auditBytes)?.record?.tool?.version;
    if (typeof maker !== 'string' || !isLater(maker, version)) throw error;
    const message = `This record is from railcalc ${quoted(maker)}, and ${version} cannot confirm it. Use a newer one. ${error.message}`;
    throw new InputError({ file, message });
  }
}

function isLater(first: string, second: string): boolean {
  const parts = (text: string): number[] => text.split(/[.+-]/, 3).map(Number);
  const gaps = parts(first).map((part, index) => part - (parts(second)[index] ?? 0));
  return (gaps.find((gap) => gap !== 0) ?? 0) > 0;
}
