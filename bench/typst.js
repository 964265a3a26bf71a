// The peer, as a whole process: node bench/typst.js SOURCE PDF
import { readFileSync, writeFileSync } from 'node:fs';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';

const [source, pdf] = process.argv.slice(2);
writeFileSync(pdf, NodeCompiler.create().pdf({ mainFileContent: readFileSync(source, 'utf8') }));
