import { ref } from 'vue';

const POLL_MS = 20_000;

/** Billing hears of a dose or a discharge a moment after it is recorded, so one look is too few. */
const ECHOES_MS = [500, 1500, 4000];

/** Every query on the screen reads again when this changes. */
export const revision = ref(0);

let echoes: number[] = [];

export function somethingChanged(): void {
  revision.value++;
  echoes.forEach(clearTimeout);
  echoes = ECHOES_MS.map((delayMs) => window.setTimeout(() => revision.value++, delayMs));
}

function refreshIfSeen(): void {
  if (!document.hidden) revision.value++;
}

setInterval(refreshIfSeen, POLL_MS);
document.addEventListener('visibilitychange', refreshIfSeen);
