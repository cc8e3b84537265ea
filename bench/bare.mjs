/** The limit for a frozen value: one bigint, with no check of any argument or of the range. */
export class Bare {
  constructor(nanoseconds) {
    this.nanoseconds = nanoseconds;
    Object.freeze(this);
  }

  static milliseconds(count) {
    return new Bare(BigInt(count) * 1_000_000n);
  }

  add(other) {
    return new Bare(this.nanoseconds + other.nanoseconds);
  }

  subtract(other) {
    return new Bare(this.nanoseconds - other.nanoseconds);
  }

  multiply(factor) {
    return new Bare(this.nanoseconds * BigInt(factor));
  }
}
