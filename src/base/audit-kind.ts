/** The `kind` by which an audit file is told from an input. Archived reports depend on it. */
export const AUDIT_KIND = 'railcalc-audit';
