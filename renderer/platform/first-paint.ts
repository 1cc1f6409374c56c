/** A window that opens hidden is not painted at all. */
const MAX_WAIT_MS = 1000;

let painted: Promise<void> | undefined;

/** Resolves once the editor is on the display. Work that can wait for this leaves the processor to that first frame. */
export function firstPaint(): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    const observer = new PerformanceObserver((list) => {
      if (list.getEntriesByName("first-contentful-paint").length > 0) resolve();
    });
    observer.observe({ type: "paint", buffered: true });
    setTimeout(resolve, MAX_WAIT_MS);
  }));
}
