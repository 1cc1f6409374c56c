import type { ReactNode } from "react";
import { type Options, type ValuesOf, valuesOrDefaults } from "../../shared/base/options.js";
import { showDialog, type Close } from "../store/dialogs.js";
import { rememberChoices } from "../store/settings.js";
import { Dialog } from "./Dialog.js";
import { allValid, Fields } from "./Fields.js";
import { useChoices } from "./use-choices.js";

interface Form<O extends Options> {
  readonly title: string;
  readonly description?: string;
  /** The main button's label. */
  readonly action: string;
  readonly options: O;
  /** The name under which the values are remembered for next time. */
  readonly rememberAs?: string;
  readonly preview?: (values: ValuesOf<O>) => ReactNode;
}

function FormDialog<O extends Options>({ form, close }: { form: Form<O>; close: Close<ValuesOf<O>> }): ReactNode {
  const { title, description, action, options, rememberAs, preview } = form;
  const [typed, change] = useChoices(rememberAs);
  const values = valuesOrDefaults(options, typed);
  const accept = (): void => {
    if (rememberAs !== undefined) rememberChoices(rememberAs, values);
    close(values);
  };
  const actions = [{ label: action, disabled: !allValid(options, typed), run: accept }];
  return (
    <Dialog title={title} description={description} wide={preview !== undefined} actions={actions} onClose={close}>
      <div className="form">
        <Fields options={options} values={typed} onChange={change} />
      </div>
      {preview && <div className="preview">{preview(values)}</div>}
    </Dialog>
  );
}

/** Asks for a value for each option. */
export function askValues<O extends Options>(form: Form<O>): Promise<ValuesOf<O> | undefined> {
  return showDialog<ValuesOf<O>>((close) => <FormDialog form={form} close={close} />);
}
