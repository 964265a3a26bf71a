import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = 'Array, Boolean, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol';

/**
 * In Jest's sandbox, each use of a global such as `Math` is a call into Node, which makes arithmetic many times slower
 * than in the program. Constants of the same names are found first, and cost nothing.
 */
export default class Environment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
