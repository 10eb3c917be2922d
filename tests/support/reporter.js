/** Ends the run with one plain line, and fails it on a skipped test when `FAIL_ON_SKIP` is set. */
export default class Tally {
  #error;

  onRunComplete(_, { numPassedTests, numFailedTests, numPendingTests, numRuntimeErrorTestSuites }) {
    if (numPendingTests > 0) {
      console.error(
        `\n*** ${numPendingTests} TESTS WERE SKIPPED, for want of a tool that they need. ***`,
      );
      if (process.env.FAIL_ON_SKIP) this.#error = new Error('Tests were skipped');
    }
    const failed = numFailedTests + numRuntimeErrorTestSuites;
    console.log(`${numPassedTests} passed, ${failed} failed, ${numPendingTests} skipped`);
  }

  getLastError() {
    return this.#error;
  }
}
