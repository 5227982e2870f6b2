/** What the operator has asked to stop at or keep an eye on. It outlasts a reset or a reload. */
import { Trouble } from "../../trouble.ts";
import { type Breakpoint, findBreakpoint, followed, statementsOn } from "./breakpoints.ts";
import { sameLine } from "./deck.ts";
import type { Job } from "./job.ts";
import { findPlace, type Place } from "./places.ts";

const MOST_EXAMINED = 3;

/** A place, and the words that will find it again in a program that has been recompiled. */
export interface Named {
  readonly typed: string;
  readonly place: Place;
}

export const samePlace = (left: Place, right: Place): boolean =>
  left.address === right.address && left.length === right.length && left.item.name === right.item.name;

export class Traps {
  breakpoints: readonly Breakpoint[] = [];
  watched: readonly Named[] = [];
  /** Newest first. */
  examined: readonly Named[] = [];

  /** Each toggle says what it did. */
  toggleBreakpoint(typed: string, usualFile: string, job: Job): string {
    const breakpoint = findBreakpoint(typed, usualFile, job.machine.program);
    const others = this.breakpoints.filter((each) => !sameLine(each, breakpoint));
    const cleared = others.length < this.breakpoints.length;
    this.breakpoints = cleared ? others : [...others, breakpoint];
    this.arm(job);
    return `Breakpoint ${cleared ? "cleared from" : "set on"} line ${breakpoint.line}: ${breakpoint.text}`;
  }

  toggleWatch(typed: string, job: Job): string {
    const place = findPlace(typed, job);
    const others = this.watched.filter((each) => !samePlace(each.place, place));
    const cleared = others.length < this.watched.length;
    this.watched = cleared ? others : [...others, { typed, place }];
    this.arm(job);
    return cleared
      ? `${job.symbols.nameOf(place)} is no longer watched.`
      : `The machine will stop when ${job.symbols.nameOf(place)} changes.`;
  }

  examine(typed: string, job: Job): Place {
    const place = findPlace(typed, job);
    const others = this.examined.filter((each) => !samePlace(each.place, place));
    this.examined = [{ typed, place }, ...others].slice(0, MOST_EXAMINED);
    return place;
  }

  arm(job: Job): void {
    job.guard(
      statementsOn(this.breakpoints, job.machine.program),
      this.watched.map(({ place }) => place),
    );
  }

  /** Whatever the new program no longer has is dropped. */
  moveTo(job: Job): void {
    const found = ({ typed }: Named): Named[] => {
      try {
        return [{ typed, place: findPlace(typed, job) }];
      } catch (error) {
        if (error instanceof Trouble) return [];
        throw error;
      }
    };
    this.breakpoints = this.breakpoints.flatMap((each) => followed(each, job.machine.program) ?? []);
    this.watched = this.watched.flatMap(found);
    this.examined = this.examined.flatMap(found);
  }
}
