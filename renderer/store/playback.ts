// Playing in the canvas. It lies over the editor's state, and changes none of it.
import { create } from "zustand";

export interface Playback {
  readonly playing: boolean;
  /** Each screen stays until TYPE would have drawn the next, if that is longer than its duration. */
  readonly atKayproSpeed: boolean;
}

export const usePlayback = create<Playback>(() => ({ playing: false, atKayproSpeed: false }));

/** The screen that the canvas shows while playing. It has a store of its own, as it changes many times a second. */
export const usePlayhead = create<number | null>(() => null);

export function isPlaying(): boolean {
  return usePlayback.getState().playing;
}
