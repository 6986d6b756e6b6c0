/** A value read from a link. What is damaged keeps its initial value, and `refusal` says what came first. */
export interface Lenient<Value> {
  value: Value;
  refusal?: string;
}

/** What the user is told of a link's refusal. */
export function damaged(refusal: string): string {
  return `This link is damaged or out of range. ${refusal}`;
}
