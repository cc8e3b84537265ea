const CONTROLS = /[\p{C}\u2028\u2029]/gu;

function escapeCodeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of JSON that is safe to show, as `JSON.stringify` leaves some controls as they are. */
export function jsonLine(value: object): string {
  const json = JSON.stringify(value);
  return `${json.replace(CONTROLS, (char) => char.split('').map(escapeCodeUnit).join(''))}\n`;
}
