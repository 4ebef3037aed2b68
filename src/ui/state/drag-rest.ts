// While something is dragged, the main chart is served first. All else waits for the pointer to rest.
import { pause } from "../../core/pause.ts";
import { currentGesture } from "./gesture.ts";

const REST_MS = 120;

let isLeading = false;
let restsAt = -Infinity;

function moved(): void {
  restsAt = performance.now() + REST_MS;
}

addEventListener("pointermove", ({ buttons }) => buttons > 0 && moved(), { capture: true });

/** Marks the main chart's work, during which a drag counts as moving. */
export async function asLead(work: Promise<void>): Promise<void> {
  isLeading = true;
  await work.finally(() => (isLeading = false));
  moved();
}

export async function dragRests(): Promise<void> {
  const isMoving = (): boolean =>
    currentGesture() !== undefined && (isLeading || performance.now() < restsAt);
  while (isMoving()) await pause(REST_MS / 2);
}
