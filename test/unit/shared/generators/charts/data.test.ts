import { describe, expect, test } from "vitest";
import { InputError } from "../../../../../shared/base/errors.js";
import { LIMITS } from "../../../../../shared/base/limits.js";
import { numberOf } from "../../../../../shared/generators/charts/numbers.js";
import { read } from "../../../../support/chart-data.js";

const CLEAN = "Month,Sales,Costs\nJan,1200.5,800\nFeb,-30,1500\n";
const WANTED = {
  labels: ["Jan", "Feb"],
  series: [
    ["Sales", 1200.5, -30],
    ["Costs", 800, 1500],
  ],
};

describe("a table as people save it", () => {
  test.each(
    Object.entries({
      "nothing unusual": CLEAN,
      "a byte-order mark and CR LF": `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      tabs: CLEAN.replaceAll(",", "\t"),
      "semicolons and decimal commas": "Month;Sales;Costs\nJan;1.200,5;800\nFeb;-30;1.500",
      "quoted decimal commas": 'Month,Sales,Costs\nJan,"1200,5",800\nFeb,-30,1500',
      "thousands separators": 'Month, Sales, Costs\nJan, "1,200.50", 800\nFeb, -30, "1,500"',
      "spaces in numbers": "Month;Sales;Costs\nJan;1\u00a0200,5;800\nFeb;−30;1\u202f500",
      "Excel's delimiter hint": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
      "blank rows and trailing commas": `\n,,\n${CLEAN.replaceAll("\n", ",,\n\n")},,`,
      "typed columns": "Month   Sales   Costs\nJan     1200.5  800\nFeb     -30     1500",
      "typed spaces": "Month Sales Costs\nJan: 1200,5 800\nFeb -30 1500",
      "an empty first column": ",Month,Sales,Costs\n,Jan,1200.5,800\n,Feb,-30,1500",
      "the labels last": "Sales,Costs,Month\n1200.5,800,Jan\n-30,1500,Feb",
    }),
  )("with %s gives the same data, and no notice", (_, text) => {
    expect(read(text)).toEqual({ ...WANTED, notices: [] });
  });

  test.each([
    ["a title", `Results for 1984\n${CLEAN}`, "line 1"],
    ["a padded title", `Results,,\n,,\n${CLEAN}`, "line 1"],
    ["a title with a number", `Results, 1984\n${CLEAN}`, "line 1"],
    ["a comment", `# one, two, three, four\n${CLEAN}`, "line 1"],
    ["a row of units", CLEAN.replace("\n", "\n,$,$\n"), "line 2"],
    ["a repeated header", CLEAN.replace("Feb", "Month,Sales,Costs\nFeb"), "line 3"],
    ["a total", `${CLEAN}Total,1170.5,2300`, "line 4"],
    ["a footnote", `${CLEAN}\nSource: the till`, "line 5"],
    ["an accountant's marks", 'Month,Sales,Costs\nJan,"$1,200.50",$800\nFeb,($30.00),"$1,500"', '"$"'],
    ["a column of row numbers", ",Month,Sales,Costs\n0,Jan,1200.5,800\n1,Feb,-30,1500", "row numbers"],
    ["a column of notes", "Month,Sales,Note,Costs\nJan,1200.5,good,800\nFeb,-30,,1500", '"Note"'],
  ])("with %s gives the same data, and says what was left out", (_, text, named) => {
    expect(read(text)).toEqual({ ...WANTED, notices: [expect.stringContaining(named)] });
  });
});

describe("labels and series", () => {
  test.each([
    ["Jan,1\nFeb,2", ["Jan", "Feb"], [["", 1, 2]]],
    ["New York 12\nRoute 66 east 3", ["New York", "Route 66 east"], [["", 12, 3]]],
    ["Jan 1,5\nFeb 2", ["Jan", "Feb"], [["", 1.5, 2]]],
    ["Week 1,5\nWeek 2,7", ["Week 1", "Week 2"], [["", 5, 7]]],
    ["Sales\n4\n5", ["1", "2"], [["Sales", 4, 5]]],
    ["4,5,6", ["1", "2", "3"], [["", 4, 5, 6]]],
    ["Jan,Feb\n4,5", ["Jan", "Feb"], [["", 4, 5]]],
    ["Year,Sold\n1984,5\n1985,6", ["1984", "1985"], [["Sold", 5, 6]]],
    ["Sold,Year\n5,1984.0\n6,1985.0", ["1984", "1985"], [["Sold", 5, 6]]],
    [
      "Model,1984,1985\nII,5,6",
      ["II"],
      [
        ["1984", 5],
        ["1985", 6],
      ],
    ],
    ["Jan, 1,200.5\nFeb, 30", ["Jan", "Feb"], [["", 1200.5, 30]]],
    ['"Smith, J.",1\n"Say ""hi""",2', ["Smith, J.", 'Say "hi"'], [["", 1, 2]]],
    ["Model,Sold\nII,1\n10,2", ["II", "10"], [["Sold", 1, 2]]],
  ])("are found in %j", (text, labels, series) => {
    expect(read(text)).toEqual({ labels, series, notices: [] });
  });

  test.each(["Sales, 1984\nQuarter,Sold", "Sales, first half\n\nQuarter,Sold", "Sales 1984"])(
    "are not confused by %j above them",
    (top) => {
      expect(read(`${top}\nQ1 1984,5\nQ2 1984,6`)).toMatchObject({
        labels: ["Q1 1984", "Q2 1984"],
        notices: [expect.stringContaining("line 1")],
      });
    },
  );

  test("take a lone year in the first row for a value, with a notice", () => {
    expect(read("Jan,2000\nFeb,1500")).toMatchObject({
      series: [["", 2000, 1500]],
      notices: [expect.stringMatching(/Cell B1.*--header/)],
    });
  });

  test("can be swapped", () => {
    expect(read(CLEAN, { swap: true })).toMatchObject({
      labels: ["Sales", "Costs"],
      series: [
        ["Jan", 1200.5, 800],
        ["Feb", -30, 1500],
      ],
    });
  });

  test("follow the header option where the first row is numbers", () => {
    expect(read("Size,64\nA,1", { header: "yes" }).series).toEqual([["64", 1]]);
    expect(read("A,1984,1985\nB,1,2", { header: "no" }).labels).toEqual(["A", "B"]);
  });

  test("keep their place where a value is missing, and the cells are named", () => {
    expect(read("Month,Sales\nJan,\nFeb,2\nMar,n/a")).toEqual({
      labels: ["Jan", "Feb", "Mar"],
      series: [["Sales", undefined, 2, undefined]],
      notices: ["There is no value in 2 cells: B2, B4."],
    });
  });
});

describe("a number", () => {
  test.each([
    ["1.200E+03", 1200],
    ["1'234.5", 1234.5],
    ["12,34,567", 1234567],
    ["30-", -30],
    ["-$5", -5],
    ["7 %", 7],
    [".5", 0.5],
    ["１２", 12],
    ["-0", 0],
  ])("written %s is %d", (text, value) => expect(numberOf(text, "point")).toBe(value));

  test.each(["1984-01-15", "1.2.3", "12,34", "5k", "0x10", "Infinity", "1 2", "-", "--5"])(
    "is not read from %s",
    (text) => expect(numberOf(text, "point")).toBeUndefined(),
  );

  test("that could be read two ways is refused by its cell, until the mark is chosen", () => {
    const text = "A;1.234\nB;2.345";
    expect(() => read(text)).toThrow(/cell B1 .*"1\.234".* 1\.234 or 1234; .*--decimal/);
    expect(read(text, { decimal: "point" }).series).toEqual([["", 1.234, 2.345]]);
    expect(read(text, { decimal: "comma" }).series).toEqual([["", 1234, 2345]]);
  });

  test("with a comma in a comma-separated file is thousands, with a notice that names the cell", () => {
    expect(read('A,"1,234"')).toMatchObject({ series: [["", 1234]], notices: [expect.stringContaining("Cell B1")] });
  });

  test("that ends in zero beside plain hundreds is thousands", () => {
    expect(read("A\t950\nB\t1,200").series).toEqual([["", 950, 1200]]);
    expect(read("A;950\nB;1.200").series).toEqual([["", 950, 1200]]);
  });

  test("that may have been split at its comma gets a notice", () => {
    expect(read("1,5\n2,5").notices).toEqual([expect.stringContaining('"1,5", was read as two cells')]);
  });
});

test.each([
  ["", /no numbers/],
  ["Month,Sales", /no numbers/],
  ["Year,Sold\n1984,\n1985,-", /no numbers/],
  ["Month,Sales\nJan,abc\nFeb,2", /cell B2 .*"abc".*not a number/],
  ["Month,Sales\nJan,1\nFeb,#DIV/0!", /cell B3 /],
  ["Month,Sales\nJan,1,200\nFeb,3", /cell C2 .*past the header/],
  ['Month,Sales\nJan,1\n"Feb,2', /line 3 .*quotation mark/],
  ["A,1e999", /cell B1 .*between/],
  ["PK\x03\x04", /save the sheet as CSV/],
  [`A${",1".repeat(200)}`, /limit of 200 columns/],
])("%j is refused with its cause", (text, cause) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(cause);
});

test("a table may reach the limit of rows, and not pass it", { tags: "slow" }, () => {
  expect(read("A,1\n".repeat(LIMITS.csvRows)).labels).toHaveLength(LIMITS.csvRows);
  expect(() => read("A,1\n".repeat(LIMITS.csvRows + 1))).toThrow("limit of 10,000 rows");
  expect(() => read(`A${",1".repeat(50)}\n`.repeat(5000))).toThrow("limit of 200,000 cells");
  expect(() => read("A,1\n".repeat(1_000_000))).toThrow("limit of 2,000,000 characters");
});
