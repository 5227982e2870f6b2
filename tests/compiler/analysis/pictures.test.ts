import test from "tape";
import { readPicture } from "../../../compiler/analysis/picture.ts";

const read = (text: string, currency = "$") => readPicture(text, { currency, decimalComma: false });

test("a PICTURE gives an item its category, size, digits and scale", async (t) => {
  const pictures = {
    "A(3)": "alphabetic 3 0 0",
    A9X: "alphanumeric 3 0 0",
    "XXBX/0": "alphanumeric-edited 6 0 0",
    "N(2)": "national 2 0 0",
    "S9(16)V99": "numeric 18 18 2",
    "99PPP": "numeric 2 2 -3",
    SVPP9: "numeric 1 1 3",
    "$$,$$9.99CR": "numeric-edited 11 6 2",
    "+(4).++": "numeric-edited 7 5 2",
    "-$**9V9": "numeric-edited 6 4 1",
  };
  for (const [text, expected] of Object.entries(pictures)) {
    const picture = read(text);
    const found =
      typeof picture === "string"
        ? [picture]
        : [picture.category, picture.size, picture.digits, picture.scale];
    t.equal(found.join(" "), expected, text);
  }
});

test("an invalid one is told what is wrong with it", async (t) => {
  const faults = {
    Q9: /Q is not a PICTURE symbol/,
    "X(A)": /Parentheses hold a count/,
    "X(0)": /1 or more/,
    "X(2000000)": /at most 1048575/,
    SX: /do not go together/,
    "9(19)": /at most 18 digits/,
    $: /no place for a digit/,
    "9S": /S may stand only once/,
    "9V9V9": /only one decimal point/,
    "9P9": /only at one end/,
    "+9-": /only one sign/,
    "9CR9": /only at the end/,
    "9+9": /first or the last/,
    "Z*9": /only one way/,
    "9Z": /cannot follow a 9/,
    "Z.Z9": /after the point/,
    "++.+9": /after the point/,

    "9$9": /currency sign/,
  };
  for (const [text, fault] of Object.entries(faults)) t.match(String(read(text)), fault, text);
  t.match(String(read("$9", "F")), /makes F the currency sign/);
});
