import { DAY_IN_MS } from './clocks.js';

/** The fields of a wall time, under Temporal's names. Each is worked out when it is read. */
export class WallFields {
  readonly microsecond = 0;
  readonly nanosecond = 0;
  private readonly date: Date;

  constructor(wall: number) {
    this.date = new Date(wall);
  }

  get year(): number {
    return this.date.getUTCFullYear();
  }

  get month(): number {
    return this.date.getUTCMonth() + 1;
  }

  get day(): number {
    return this.date.getUTCDate();
  }

  get hour(): number {
    return this.date.getUTCHours();
  }

  get minute(): number {
    return this.date.getUTCMinutes();
  }

  get second(): number {
    return this.date.getUTCSeconds();
  }

  get millisecond(): number {
    return this.date.getUTCMilliseconds();
  }

  get dayOfWeek(): number {
    return this.date.getUTCDay() || 7;
  }

  get dayOfYear(): number {
    return Math.floor((this.date.getTime() - Date.UTC(this.year, 0)) / DAY_IN_MS) + 1;
  }

  get daysInMonth(): number {
    return new Date(Date.UTC(this.year, this.month, 0)).getUTCDate();
  }

  get weekOfYear(): number {
    return Math.ceil(this.thursday().dayOfYear / 7);
  }

  get yearOfWeek(): number {
    return this.thursday().year;
  }

  /** An ISO week belongs to the year of its Thursday. */
  private thursday(): WallFields {
    return new WallFields(this.date.getTime() + (4 - this.dayOfWeek) * DAY_IN_MS);
  }
}
