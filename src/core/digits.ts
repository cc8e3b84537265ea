/** A whole number with English groups. */
export function grouped(count: number | bigint): string {
  return count < 1000 ? `${count}` : `${BigInt(count)}`.replace(/\B(?=(...)+$)/g, ',');
}

/** The decimal that a number prints as, with no exponent. */
export function withoutExponent(value: number): string {
  return /e/.test(`${value}`)
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    : `${value}`;
}

/** A whole number with zeros before it, up to a width. */
export function padded(count: number | bigint, width: number): string {
  if (width === 2) return count < 10 ? `0${count}` : `${count}`;
  return `${count}`.padStart(width, '0');
}
