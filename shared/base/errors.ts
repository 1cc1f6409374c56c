/** Input that cannot be used. The message is one line for the user, and gives the cause. */
export class InputError extends Error {
  override name = "InputError";
}

/** A flag or option that makes no sense, whatever the input. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** Runs `work`, putting the file's name in front of any InputError, so that readers need only give the cause. */
export function namingFile<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const NOT_LOADED =
  "Part of KayPaint could not be loaded. In a browser, check your connection, save your work, and reload the page.";

/** For the `catch` of an `import()`, which on the web fails when the site cannot be reached. */
export function notLoaded(cause: unknown): never {
  throw new Error(NOT_LOADED, { cause });
}

/** The result of `work`, or why there is none: for a preview that shows either. */
export function tried<T>(work: () => T): { value?: T; error?: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
