// Imports that the build turns into data.

declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*?manual" {
  /** The owner's pages, in the README's order. */
  const pages: readonly { readonly path: string; readonly title: string; readonly html: string }[];
  export default pages;
}

declare module "*.z80" {
  /** The machine code, from the source's first address on. */
  export const code: readonly number[];
  /** The address or value of each label, by its lower-case name. */
  export const symbols: Readonly<Record<string, number>>;
}

// The build for browsers. The package's own entry and types would bring Node's into shared/.
declare module "papaparse/papaparse.min.js" {
  const Papa: {
    parse(
      text: string,
      config: { delimiter: string; newline: string; preview: number },
    ): { data: string[][]; errors: { row: number }[] };
  };
  export default Papa;
}
