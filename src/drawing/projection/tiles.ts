export function chipWidth(label: number, height: number): number {
  return Math.max(height, String(label).length * chipTextSize(height) * 0.53 + height * 0.3);
}

export function chipTextSize(height: number): number {
  return Math.max(11.5, height * 0.6);
}
