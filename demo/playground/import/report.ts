// One message about what came of a batch of files.
import type { Notice } from '../state/store.js';
import { listOf } from '../wording.js';

export function lossesSentence(losses: readonly string[]): string[] {
  return losses.length > 0 ? [`Not kept: ${losses.join('; ')}.`] : [];
}

export class Report {
  readonly added: string[] = [];
  readonly updated: string[] = [];
  action: Notice['action'];
  readonly #refused = new Map<string, string[]>();
  readonly #remarks: string[] = [];
  #hasWarning = false;

  get notice(): Notice {
    const text = [
      ...[...this.#refused].map(([problem, names]) => `Could not add ${listOf(names)}: ${problem}.`),
      ...(this.added.length > 0 ? [`Added ${listOf(this.added)}.`] : []),
      ...(this.updated.length > 0 ? [`Updated ${listOf(this.updated)}, and kept your tuning.`] : []),
      ...this.#remarks,
    ].join(' ');
    return { text, isProblem: this.#refused.size > 0 || this.#hasWarning, action: this.action };
  }

  refuse(name: string, problem: string): void {
    this.#refused.set(problem, [...(this.#refused.get(problem) ?? []), name]);
  }

  remark(sentence: string, isWarning = false): void {
    this.#remarks.push(sentence);
    this.#hasWarning ||= isWarning;
  }

  noteLosses(losses: readonly string[] = []): void {
    for (const sentence of lossesSentence(losses)) this.remark(sentence, true);
  }
}
