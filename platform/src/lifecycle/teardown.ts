type Step = () => unknown;

/** Remembers how to stop what has been started, and stops it in reverse order. */
export class Teardown {
  readonly #steps: Step[] = [];
  #done: Promise<void> | undefined;

  add(step: Step): void {
    this.#steps.push(step);
  }

  /** Runs every step even if one fails, and then throws the first failure. Safe to call twice. */
  run(): Promise<void> {
    return (this.#done ??= this.#runAll());
  }

  async #runAll(): Promise<void> {
    const failures: unknown[] = [];
    for (const step of this.#steps.toReversed()) {
      try {
        await step();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

/** Starts something in steps. If a step fails, what the earlier ones started is stopped. */
export async function startUp<Started extends object>(
  start: (teardown: Teardown) => Promise<Started>,
): Promise<Started & { stop: () => Promise<void> }> {
  const teardown = new Teardown();
  try {
    return { ...(await start(teardown)), stop: () => teardown.run() };
  } catch (error) {
    await teardown.run().catch(() => undefined);
    throw error;
  }
}
