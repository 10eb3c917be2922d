// Jest loads every module anew for each test file, and the whole system takes seconds to load and
// more to warm up. Through this, a worker loads a module once, with Node's own loader.
import { TestEnvironment } from 'jest-environment-node';

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.loadOutsideSandbox = (specifier) => import(specifier);
    this.global.loadInProcess = () => import('./in-process.js');
  }
}
