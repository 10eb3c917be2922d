// With no timings from an earlier run, jest starts the longest files first. These are short files
// that take minutes, and would leave a worker idle at the end.
import Sequencer from '@jest/test-sequencer';

const SLOW = /\/(chaos|command|backup|copy|embedded|console\/demo)\.test\.ts$/;

export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((left, right) => SLOW.test(right.path) - SLOW.test(left.path));
  }
}
