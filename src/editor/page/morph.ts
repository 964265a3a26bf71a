import library from 'morphdom';

/** The library's types describe its CommonJS build, while the bundle takes its ES module. */
export const morph = library as unknown as typeof library.default;
