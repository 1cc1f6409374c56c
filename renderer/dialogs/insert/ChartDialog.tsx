import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { tried } from "../../../shared/base/errors.js";
import { type GivenValues, valuesOrDefaults } from "../../../shared/base/options.js";
import { decodeText } from "../../../shared/formats/text/decode.js";
import { chartOptions, drawChart } from "../../../shared/generators/charts/chart.js";
import { blankPlanes, flatten } from "../../../shared/model/document/planes.js";
import { addPicture } from "../../editing/screens.js";
import { platform } from "../../platform/platform.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { useChoices } from "../../widgets/use-choices.js";

export const CHART_EXTENSIONS = ["csv", "tsv"];

const FILTERS = [
  { label: "Tables", extensions: [...CHART_EXTENSIONS, "txt"] },
  { label: "All files", extensions: ["*"] },
];

/** What was last typed, so that Esc loses nothing and a chart can be made again with a change. */
const last: { data: string; values: GivenValues } = {
  data: "Quarter,Disks,Ribbons\nQ1,120,45\nQ2,150,60\nQ3,90,75\nQ4,180,50\n",
  values: {},
};

function ChartDialog({ close }: { close: Close }): ReactNode {
  const [data, setData] = useState(last.data);
  const [typed, change] = useChoices(undefined, last.values);
  useEffect(() => void Object.assign(last, { data, values: typed }), [data, typed]);
  const { value: chart, error } = useMemo(
    () => tried(() => drawChart(data, valuesOrDefaults(chartOptions, typed))),
    [data, typed],
  );
  const load = async (): Promise<void> => {
    const file = await platform.chooseFile({ title: "Load Chart Data", filters: FILTERS });
    if (file) setData(decodeText(file.bytes).text);
  };
  const draw = (): void => {
    if (chart) addPicture(chart.planes, valuesOrDefaults(chartOptions, typed).title);
    close();
  };
  return (
    <Dialog
      wide
      title="Chart"
      description="Type or paste a table: names in the first column, and a column of numbers for each series."
      actions={[
        { label: "Load CSV…", run: load },
        { label: "Draw", disabled: !chart, run: draw },
      ]}
      onClose={close}
    >
      <div className="form">
        <textarea
          aria-label="Data"
          wrap="off"
          spellCheck={false}
          value={data}
          onChange={({ target }) => setData(target.value)}
        />
        <Fields options={chartOptions} values={typed} onChange={change} />
      </div>
      <div className="preview">
        <ScreenView screen={flatten(chart?.planes ?? blankPlanes())} label="The chart" />
        <NoticeList error={error} notices={chart?.notices} />
      </div>
    </Dialog>
  );
}

export async function showChartDialog(file?: NamedBytes): Promise<void> {
  if (file) Object.assign(last, { data: decodeText(file.bytes).text, values: {} });
  await showDialog((close) => <ChartDialog close={close} />);
}
