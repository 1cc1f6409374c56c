/** The licences of other people's code. The build writes this file beside the editor's page. */
export const NOTICES_FILE = "third-party-notices.txt";
