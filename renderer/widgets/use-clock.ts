import { useEffect, useEffectEvent } from "react";

/** While `running`, calls `tick` for every frame with the seconds since the one before. */
export function useClock(running: boolean, tick: (seconds: number) => void): void {
  const latestTick = useEffectEvent(tick);
  useEffect(() => {
    if (!running) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function step(now: number): void {
      frame = requestAnimationFrame(step);
      latestTick(Math.max(0, now - last) / 1000);
      last = now;
    });
    return (): void => cancelAnimationFrame(frame);
  }, [running]);
}
