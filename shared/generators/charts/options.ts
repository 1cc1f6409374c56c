import { choiceOption, textOption, toggleOption, type ValuesOf } from "../../base/options.js";
import { COLUMNS } from "../../machine/screen/geometry.js";

export const chartOptions = {
  type: choiceOption({
    label: "Type",
    help: "The kind of chart",
    choices: { bar: "Bar", bar3d: "3-D bar", line: "Line", pie: "Pie" },
    initial: "bar",
  }),
  title: textOption({ label: "Title", help: "A line above the chart", maxLength: COLUMNS, initial: "" }),
  values: toggleOption({
    label: "Show values",
    help: "Write each value by its bar or slice, where there is room",
    initial: true,
    when: { type: ["bar", "bar3d", "pie"] },
  }),
  grid: toggleOption({
    label: "Grid",
    help: "Draw a dotted line across from each number on the axis",
    initial: true,
    when: { type: ["bar", "bar3d", "line"] },
  }),
  swap: toggleOption({
    label: "Swap rows and columns",
    help: "Chart each row of the table as a series, instead of each column",
    initial: false,
  }),
  header: choiceOption({
    label: "Header row",
    help: "Whether the table's first row names its columns",
    choices: { auto: "Automatic", yes: "Yes", no: "No" },
    initial: "auto",
  }),
  decimal: choiceOption({
    label: "Decimal mark",
    help: "Whether the data's decimals follow a point or a comma, which decides what 1,234 means",
    choices: { auto: "Automatic", point: "Point (1,234.5)", comma: "Comma (1.234,5)" },
    initial: "auto",
  }),
};
export type ChartValues = ValuesOf<typeof chartOptions>;
