// A Jest runner for `npm run mutate`. One failure is enough to catch a planted fault, but Stryker
// cannot use Jest's own `bail`, which ends the process.
const { default: TestRunner } = require('jest-runner');

module.exports = class StopAtFailure extends TestRunner {
  async runTests(files, watcher, options) {
    let hasFailed = false;
    this.on('test-file-success', ([, result]) => (hasFailed ||= result.numFailingTests > 0));
    this.on('test-file-failure', () => (hasFailed = true));
    for (const file of files) {
      if (!hasFailed) await super.runTests([file], watcher, options);
    }
  }
};
