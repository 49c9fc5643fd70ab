import { lastSentence, type Message, sentences } from '../words/message.ts';

/** A cause of a loss that an experiment has borne out. */
export interface Finding {
  readonly problem: Message;
  /** How the run went without the problem. */
  readonly proof: Message;
}

/** The facts, and then the cause. A problem that the facts end on is not told twice. */
export function withFinding(facts: Message, finding: Finding | null | undefined): Message {
  if (!finding) return facts;
  const isTold = JSON.stringify(lastSentence(facts)) === JSON.stringify(finding.problem);
  return sentences(facts, isTold ? null : finding.problem, finding.proof);
}
