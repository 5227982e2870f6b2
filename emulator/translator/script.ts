/** JavaScript in the making. Its text holds only numbers: anything else is bound to a name. */

let serial = 0;

export class Script {
  readonly #lines: string[] = [];
  readonly #bound = new Map<unknown, string>();
  #locals = 0;

  /** In characters. */
  get length(): number {
    return this.#lines.reduce((sum, line) => sum + line.length, 0);
  }

  line(text: string): void {
    this.#lines.push(text);
  }

  /** A new local that holds the value of `expression`. */
  local(expression: string): string {
    const name = `t${this.#locals++}`;
    this.line(`let ${name} = ${expression};`);
    return name;
  }

  /** The name by which the script can reach an object or a function. */
  bind(value: object): string {
    const name = this.#bound.get(value) ?? `b${this.#bound.size}`;
    this.#bound.set(value, name);
    return name;
  }

  /** The lines as the body of a function. Throws an EvalError where code generation is forbidden. */
  compile<Compiled>(parameters: string): Compiled {
    // The engine folds bound constants into optimised code only if no other function has the same text.
    const source = `"use strict"; return function translated${serial++}(${parameters}) {\n${this.#lines.join("\n")}\n};`;
    return new Function(...this.#bound.values(), source)(...this.#bound.keys());
  }
}

export function canGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}
