/** Makes a user's text safe to print, on paper or on a terminal. */

const CONTROLS = /(?![\n\t])[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

function pictureOf(control: string): string {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
}

/** Shows each control character as one visible character, so that a user's text cannot work the terminal. */
export const harmless = (text: string): string => text.replace(CONTROLS, pictureOf);
