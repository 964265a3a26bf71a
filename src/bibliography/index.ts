export { type BibliographyWords, formatReference } from './format.js';
export { readBibliography } from './read.js';
export { type Reference, type ReferenceInput, referenceSchema } from './reference.js';
