import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../../shared/base/errors.js";
import { read } from "../../../../support/chart-data.js";

const CLEAN = "City,People\nAlton,900\nBrill,700\nCole,300\n";
const WANTED = { labels: ["Alton", "Brill", "Cole"], series: [["People", 900, 700, 300]] };

function expectClean(text: string, named: string) {
  expect(read(text)).toEqual({ ...WANTED, notices: [expect.stringContaining(named)] });
}

function withRanks(name: string, ranks: string) {
  const cells = [name, ...ranks.split("|")];
  return CLEAN.trim().replace(/^/gm, () => `${cells.shift()},`);
}

test.each([
  ["euros", ["A", "B"], ["Umsatz", 1200, 950], /Summe.*"€"/],
  ["footnote", ["Jan", "Feb", "Mar"], ["Sales", 12, 15, 9], /Source/],
  ["marks", ["1982", "1983", "1984"], ["Sales", 12, 15, 9], /footnote marks in 2 cells/],
  ["rank", WANTED.labels, WANTED.series[0], /"Rank"/],
])("%s.csv gives the data of the clean table, and says what was left out", (name, labels, series, said) => {
  const data = read(readFileSync(`test/fixtures/inputs/${name}.csv`, "utf8"));
  expect(data).toMatchObject({ labels, series: [series] });
  expect(data.notices.join(" ")).toMatch(said);
});

test("a sum is left out when the labels stand after the values, but only if it adds up", () => {
  expectClean("People,City\n900,Alton\n700,Brill\n300,Cole\n1900,Total\n", "line 5");
  expect(read("Year,Sex,People\n1990,Total,5\n1991,Total,6\n1992,Total,8\n").series).toEqual([["People", 5, 6, 8]]);
});

describe("amounts", () => {
  // prettier-ignore
  const FORMS = [
    "# €", "€#", "R$ #", "US$#", "HK$ #", "# $ CA", "# kr", "kr. #", "kr.#", "#,- Kč", "#:- kr", "Fr. #.–", "CHF #", "# SEK", "# zł", "₹#",
    "Rs.#", "Rp #", "R #", "S/ #", "# Ft", "# руб.", "#円", "# DM", "# kg", "#km²", "# m", "# °C", "# km/h", "# KB", "# people", "# €/kg",
  ];
  test.each(FORMS)("written %s give their numbers, with a notice", (form) => {
    const table = CLEAN.replaceAll(",", ";").replace(/\d+/g, (number) => form.replace("#", number));
    expectClean(table, "unit");
  });

  test.each(["# €", "R$ #", "# kr", "# kg"])("written %s are found between spaces", (form) => {
    const table = CLEAN.replaceAll(",", " ").replace(/\d+/g, (number) => form.replace("#", number));
    expectClean(table, "unit");
  });

  test.each([
    ["CHF 1'200.50", 1200.5],
    ["-€5", -5],
    ["€-5", -5],
    ["−5 zł", -5],
    ["(R$ 5)", -5],
    ["-R$ 1.234,50", -1234.5],
    ["₹1,20,000", 120000],
    ["1.200,- €", 1200],
    ["12,-", 12],
    ["1\u00a0200,50\u00a0Kč", 1200.5],
    ["$.50", 0.5],
    ["1.200 €", 1200],
  ])("such as %s are read as %d", (text, value) =>
    expect(read(`Item;Cost\nA;${text}`).series).toEqual([["Cost", value]]),
  );

  test("with thousands points are not fractions in a comma-separated file", () => {
    expect(read("A,1.200 €\nB,950 €").series).toEqual([["", 1200, 950]]);
  });

  test("beside whole hundreds are thousands, and beside a few dollars are not", () => {
    expect(read("A;1.234 €\nB;950 €").series).toEqual([["", 1234, 950]]);
    expect(read("A,$1.250\nB,$2").series).toEqual([["", 1.25, 2]]);
  });

  test("in a lone row are all values", () => {
    expect(read("Jan,Feb\n12 zł,15 zł")).toMatchObject({ labels: ["Jan", "Feb"], series: [["", 12, 15]] });
  });

  test("that cannot be read do not become the labels of their years", () => {
    expect(() => read("Year,Sales\n1984,~5\n1985,~6")).toThrow(/cell B2 .*not a number/);
  });

  test("in one currency may spell it in several ways", () => {
    expect(read("A;5 €\nB;EUR 6\nC;7").series).toEqual([["", 5, 6, 7]]);
  });

  test.each([
    "12k",
    "1.2 M",
    "3 bn",
    "$5m",
    "€3 Mio.",
    "4 Mio. €",
    "12 k€",
    "7 TEUR",
    "2 million",
    "5 тыс.",
    "3万",
    "5B",
  ])("with a multiplier, as in %s, are refused by their cell", (text) => {
    for (const table of [
      `Item;Cost\nA;${text}\nB;${text}`,
      `Year;Cost\n1984;${text}\n1985;900`,
      `Week;Cost\n3;${text}\n7;${text}`,
      `Rank;Item;Cost\n1;A;${text}`,
    ])
      expect(() => read(table)).toThrow(/cell [BC]2 .*multiplier/);
  });

  test.each([
    ["5 kg", "900 g"],
    ["$5", "€6"],
    ["5 SEK", "6 NOK"],
    ["5%", "$6"],
  ])("in %s and %s are refused as mixed units", (first, second) => {
    expect(() => read(`Year,Size\n1984,${first}\n1985,${second}`)).toThrow(/cell B3 .*but B2 .*one unit/);
  });

  test("that cannot be compared are left out of a table with other values", () => {
    expect(read("Model,Disk,Price\nII,191 KB,1595\nX,10 MB,2795")).toMatchObject({
      series: [["Price", 1595, 2795]],
      notices: [expect.stringMatching(/mixed units: "Disk"/)],
    });
  });

  test.each(["12€50", "10³", "1h30", "5-10 kg"])("are not made of %s", (text) => {
    expect(() => read(`Item;Cost\nA;3\nB;${text}`)).toThrow(/cell B3 .*not a number/);
  });

  test.each([
    "Q1|Q2",
    "Week 3|Week 4",
    "Room 12|Room 14",
    "R1|R2",
    "1 Jan|2 Jan",
    "9 am|10 am",
    "1st|2nd",
    "4A|4C",
    "1970s|1980s",
    "49ers|76ers",
  ])("are not labels such as %s, before the values or after them", (pair) => {
    const labels = pair.split("|");
    const wanted = { labels, series: [["Sold", 50, 70]], notices: [] };
    expect(read(`When,Sold\n${labels[0]},50\n${labels[1]},70`)).toEqual(wanted);
    expect(read(`Sold,When\n50,${labels[0]}\n70,${labels[1]}`)).toEqual(wanted);
  });

  test.each(["5 kg|10 kg", "64K|128K", "PHP 5|PHP 7", "2 doors|4 doors", "$5|€6"])(
    "such as %s are labels in the first column",
    (pair) => {
      const labels = pair.split("|");
      expect(read(`Kind,Sold\n${labels[0]},50\n${labels[1]},70`)).toEqual({
        labels,
        series: [["Sold", 50, 70]],
        notices: [],
      });
    },
  );

  test.each(["1984 sales", "64 KB", "AMD 386"])("leave %s to name its column", (name) => {
    expect(read(`Model,${name}\nA,5\nB,6`).series).toEqual([[name, 5, 6]]);
  });
});

describe("sums", () => {
  test.each([
    "Totale",
    "Totaal",
    "Razem",
    "Celkem",
    "Итого:",
    "Yhteensä",
    "合計",
    "합계",
    "Total people",
    "All cities",
    "Suma",
    "**Total**",
  ])("named %s are left out", (name) => expectClean(`${CLEAN}${name},1900`, "line 5"));

  test("are left out after an empty rank", () => {
    expect(read(`${withRanks("Rank", "1|2|3")}\n,Total,1900`)).toMatchObject(WANTED);
  });

  test.each(["Total Recall", "Soma", "All Saints"])("are not rows named %s that do not add up", (name) => {
    expect(read(`${CLEAN}${name},100`).labels).toEqual([...WANTED.labels, name]);
  });
});

describe("footnote marks", () => {
  test.each(["700 1)", "700#"])("as in %s are left out", (marked) =>
    expectClean(CLEAN.replace("700", marked), "footnote"),
  );

  test("are not the stars of hotels", () => {
    expect(read("Hotel,Beds\n3*,10\n4*,20\n5*,70")).toMatchObject({ labels: ["3*", "4*", "5*"], notices: [] });
  });

  test.each([
    "[1]",
    " [12]",
    "[a]",
    "[note 2]",
    "[1][2]",
    "[citation needed]",
    "*",
    "**",
    " †",
    "‡",
    "¹",
    "²",
    "⁽³⁾",
    "ᵃ",
  ])("written %s are left out of values, labels and headers", (mark) => {
    for (const text of ["700", "Brill", "People"]) expectClean(CLEAN.replace(text, text + mark), "footnote marks");
  });

  test.each(["*700", "700 (a)"])("are left out of %s", (text) =>
    expectClean(CLEAN.replace("700", text), "footnote marks"),
  );

  test.each(["Area km²", "Height [m]", "Sales [1984]", "R²"])("are not part of the name %s", (name) => {
    expect(read(`City,${name}\nA,1\nB,2`)).toMatchObject({ series: [[name, 1, 2]], notices: [] });
  });

  test("stay where they alone tell labels apart", () => {
    expect(read("Grade,Pupils\nA*,3\nA,5")).toMatchObject({ labels: ["A*", "A"], notices: [] });
  });
});

describe("lines under the table", () => {
  test.each(["Adapted from Smith, 1984", "Based on Lee, 2001"])("that credit others, as in %j, are left out", (line) =>
    expectClean(CLEAN + line, "line 5"),
  );

  test.each([
    "Source: club ledger, 1984",
    "Source: ledger, page 12, 1984",
    "Source:,ledger,1984",
    "Source,the club's ledger",
    "Quelle: Amt, 1984",
    "Источник: Госкомстат, 1984",
    "Note: 3 towns, 2 villages",
    "* provisional, 1984",
    "[1] Estimated, see page, 12",
    "© The Club, 1984",
    "Taken from the club ledger, 1984",
    "Source club ledger, 1984",
    "Based on a survey of 1,200 members",
    "n = 1,200",
    "Source: ledger\nPrinted, 3 May, 1984\n1 Estimated, 12",
    "\nClub ledger, 1984",
    "\nCounted in May, June and July, 1984",
  ])("such as %j are left out", (note) => {
    expectClean(CLEAN + note, "line");
    expectClean(`${CLEAN}\n${note}`, "line");
  });

  test("are named where they may as well be data", () => {
    expect(read(`${CLEAN}\nLedger, 1984`).notices).toEqual([expect.stringMatching(/Line 6 .*read as data/)]);
  });

  test("do not choose the delimiter", () => {
    expect(read("Month\tSales\nJan\t12\nSource: ledger, 1984\nNote: a, 3").series).toEqual([["Sales", 12]]);
    expect(read("A;1,5\nB;2,5\nSource: ledger, 1984").series).toEqual([["", 1.5, 2.5]]);
  });

  test.each(["Source,12", "Notes,12", "\nDover,2000", "\nNew Dover,12", "Source code,12", "*Dover,12"])(
    "are not rows such as %j",
    (row) => {
      expect(read(CLEAN + row).labels).toHaveLength(4);
    },
  );
});

describe("a column before the labels", () => {
  test.each([
    ["#", "1|2|3"],
    ["No.", "11|12|13"],
    ["Pos", "1.|2.|3."],
    ["Finish", "1st|2nd|3rd"],
    ["Rank", "1|1|3"],
    ["Rank", "I|II|III"],
    ["2020 rank", "1|2|3"],
    ["World ranking", "2|1|3"],
    ["Rank", "1|=2|=2"],
    ["Rank", "T1|T1|3"],
    ["Rank", "1||3"],
    ["Rank", "1|2|DNF"],
    ["No", "1.0|2.0|3.0"],
    ["Rank", "１|２|３"],
    ["Platz", "7|2|40"],
    ["", "4|0|17"],
    ["Unnamed: 0", "0|1|2"],
  ])("named %j with %s is left out", (name, ranks) => expectClean(withRanks(name, ranks), "ranks or row numbers"));

  test("is left out of a table without a header, if it counts the rows", () => {
    expect(read("1,Alton,900\n2,Brill,700").series).toEqual([["", 900, 700]]);
  });

  test.each([
    ["Pubs", "1|2|3"],
    ["No", "12|30|45"],
    ["Index", "100|104|110"],
  ])("named %s with %s is a series", (name, values) => {
    expect(read(withRanks(name, values)).series).toEqual([[name, ...values.split("|").map(Number)], ...WANTED.series]);
  });

  test("is left out of a table typed with spaces", () => {
    expectClean(withRanks("Rank", "1|2|3").replaceAll(",", " "), "ranks");
  });

  test("is left out under a row of dashes", () => {
    expectClean(withRanks("Rank", "1|2|3").replace("\n", "\n-,,-\n"), "ranks");
  });

  test("of years gives the labels", () => {
    expect(read(withRanks("", "1982|1983|1984")).labels).toEqual(["1982", "1983", "1984"]);
  });

  test("stays where it is the only labels or the only values", () => {
    expect(read("Rank,Score\n1,50\n2,40")).toMatchObject({ labels: ["1", "2"], notices: [] });
    expect(read("Rank,City\n1,A\n2,B").series).toEqual([["Rank", 1, 2]]);
  });
});

test.each([
  ["\x1b[1;31m", "\x1b[0m"],
  ["\x1b[38:5:208m", "\x1b(B\x1b[m\x1b[K"],
  ["\x1b]8;;file:///a,b\x07", "\x1b]8;;\x07"],
  ["\\033[32m", "\\033[0m"],
])("the escapes %j and %j are left out of labels and values", (start, end) => {
  const coloured = CLEAN.replaceAll(",", ";").replace(/\w+/g, (cell) => start + cell + end);
  expectClean(coloured, "colour escapes");
});

test("any jumble of such cells gives finite values or a clear refusal", { tags: "slow" }, () => {
  const piece = fc.constantFrom(
    ..."1|12|1984|.|,|;|\n|\n\n| |€|R$|kr|k|-|(|)|*|[1]|²|#|Rank|Total|Source:|A|\x1b[1m".split("|"),
  );
  const isSound = (pieces: string[]) => {
    try {
      return read(pieces.join("")).series.every(([, ...values]) =>
        values.every((value) => Number.isFinite(value ?? 0)),
      );
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 40, size: "max" }), isSound), { seed: 1984, numRuns: 2000 });
});
