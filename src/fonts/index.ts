export { FONT_STACKS, fontFaces } from './faces.js';
export { missingCharacters, textWidth, type TextStyle } from './metrics.js';
