/** The library API. Everything here keeps working in later releases. */

// Calculating and building
export { InputError, MachineError, type Path, type Problem } from './base/errors.js';
export { LIMITS } from './base/limits.js';
export { version } from './base/package.js';
export { buildAll, type BatchOptions, type Outcome } from './build/batch.js';
export { build, type BuildOptions, type Built } from './build/build.js';
export { buildCases, type BuiltCases } from './build/cases.js';
export type { Check, InputValue, Step, Trace, Value, Warning } from './calc/trace.js';
export { SourceFolder } from './files/folder.js';
export { inputFrom, readInput, type Input } from './input/input.js';
export { withOverrides, type Override } from './input/overrides.js';
export { calculate, type Calculation } from './methods/calculate.js';
export { describeMethod, jsonSchemaOf, starterInput, type JsonSchema } from './methods/describe.js';
export { loadMethod, methodIds, type MethodOptions } from './methods/index.js';
export { resultsOf, type Results } from './methods/results.js';
export type { Summary } from './methods/summary.js';
export { Printer } from './pdf/printer.js';
export type { Flip } from './sweep/flips.js';
export type { SweepPoint } from './sweep/point.js';
export type { Sweep, SweepRequest } from './sweep/study.js';
export { sweep } from './sweep/sweep.js';

// Checking and comparing reports
export { diff, type Comparable, type Diff } from './audit/diff/diff.js';
export type { Difference } from './audit/diff/difference.js';
export { explain, type Explanation } from './audit/explain.js';
export { extract, type Extracted, type ExtractOptions } from './audit/extract.js';
export type { Audit, AuditRecord } from './audit/format.js';
export type { Mismatch } from './audit/mismatch.js';
export type { FileSource } from './audit/open.js';
export { verify, type Verification, type Verified } from './audit/verify/verify.js';

// Writing a method
export { z } from 'zod';
export type { Calc } from './calc/calc.js';
export { governing } from './calc/trace.js';
export * as figures from './figures/index.js';
export { choice, flag, group, itemId, list, localised, text, withRules } from './input/fields.js';
export { count, pure, quantity } from './input/quantity-field.js';
export { defineMethod, type InputContext, type Method, type MethodDefinition } from './methods/method.js';
export type { Cell, Column, Report, Table } from './methods/report.js';
export type { View } from './methods/view.js';
