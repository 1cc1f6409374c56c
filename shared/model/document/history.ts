interface Stack<State> {
  readonly top: State;
  readonly rest: Stack<State> | null;
}

/** Undo and redo without a limit. The stacks are linked, so a step costs the same however long the history is. */
export interface History<State> {
  readonly past: Stack<State> | null;
  readonly present: State;
  readonly future: Stack<State> | null;
}

export function startHistory<State>(present: State): History<State> {
  return { past: null, present, future: null };
}

export function record<State>(history: History<State>, present: State): History<State> {
  return { past: { top: history.present, rest: history.past }, present, future: null };
}

export function undo<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return past ? { past: past.rest, present: past.top, future: { top: present, rest: future } } : history;
}

export function redo<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return future ? { past: { top: present, rest: past }, present: future.top, future: future.rest } : history;
}
