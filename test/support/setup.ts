import fc from 'fast-check';

fc.configureGlobal({ seed: 13103 });

// KaTeX reports doubtful input through console.warn, and a report must have none.
console.warn = (...parts) => {
  throw new Error(`Unexpected console warning: ${parts.join(' ')}`);
};
