import { useState } from "react";
import type { GivenValues } from "../../shared/base/options.js";
import { choicesIn } from "../store/settings.js";

/** A dialog's values as typed. They begin as they were last remembered under `place`. */
export function useChoices(
  place?: string,
  overrides: GivenValues = {},
): [values: GivenValues, change: (change: GivenValues) => void] {
  const [values, setValues] = useState<GivenValues>({ ...(place !== undefined && choicesIn(place)), ...overrides });
  return [values, (change): void => setValues((before) => ({ ...before, ...change }))];
}
