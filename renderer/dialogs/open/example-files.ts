/** The text of each example, by its path. They are large, so this is loaded only to be shown. */
export const EXAMPLE_FILES = import.meta.glob<string>("../../../assets/examples/*.kaypaint", {
  query: "?raw",
  import: "default",
  eager: true,
});
