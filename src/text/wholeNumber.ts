import { InputError } from '../core/inputError.ts';
import { quoted } from '../core/words.ts';

/** Reads `1000000`, `1,000,000`, `1 000 000`, `1e6` or `10^6`. `subject` starts the refusal's sentence. */
export function readWhole(text: string, subject: string): bigint {
  // Normalising lowers raised digits, which without the caret would turn 10⁶ into 106.
  const plain = text
    .replace(/[⁰¹²³⁴-⁹]+/g, '^$&')
    .normalize('NFKC')
    .trim();
  if (/^(\d+|\d{1,3}([, _']\d{3})+)$/.test(plain)) return BigInt(plain.replace(/\D/g, ''));
  const [, whole = '1', decimals = '', power] = /^(?:(\d+)(?:\.(\d+))?e\+?|10\^)(\d{1,4})$/i.exec(plain) ?? [];
  if (Number(power) >= decimals.length)
    return BigInt(whole + decimals) * 10n ** BigInt(Number(power) - decimals.length);
  throw new InputError(
    `${subject} must be a whole number, ${plain ? `not ${quoted(text.trim())}` : 'and the field is empty'}.`,
  );
}
