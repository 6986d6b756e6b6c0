/** Digits grouped the same way in every locale, so that messages and figures do not vary by browser. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/^(-?)(\d{4,})/, (_, sign: string, digits: string) => {
    // Cutting from the left keeps the time linear, which matters for counts of 200,000 digits.
    const lead = digits.length % 3 || 3;
    return sign + digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ',$&');
  });
}

/** A number in full if it has at most `longest` digits, and otherwise its two ends and its length. */
export function abridged(value: bigint, longest: number = 40): string {
  const digits = String(value);
  if (digits.length <= longest) return grouped(value);
  return `${digits.slice(0, 6)}…${digits.slice(-6)} (${grouped(digits.length)} digits)`;
}
