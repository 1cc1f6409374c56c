import { create } from "zustand";
import type { Progress } from "../../shared/output/serial/line.js";

/** How far the serial transfer has come; null when there is none. */
export const useTransfer = create<{ readonly progress: Progress | null }>(() => ({ progress: null }));
