/** A key is the character that it types, or a longer name such as "enter", "pageup" or "ctrl-c". */
export type Key = string;

export const isCharacter = (key: Key): boolean => [...key].length === 1;
