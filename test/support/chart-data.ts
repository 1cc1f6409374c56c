import { type GivenValues, resolveOptions } from "../../shared/base/options.js";
import { readChartData } from "../../shared/generators/charts/data.js";
import { chartOptions } from "../../shared/generators/charts/options.js";

/** A table's labels and notices, and each series as its name followed by its values. */
export function read(text: string, given: GivenValues = {}) {
  const { labels, series, notices } = readChartData(text, resolveOptions(chartOptions, given));
  return { labels, series: series.map(({ name, data }) => [name, ...data.map(({ value }) => value)]), notices };
}
