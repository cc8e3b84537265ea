import { formatDate, toDate } from '../../src/calendar/index.js';
import { errorOf } from '../helpers.js';

test.each([() => formatDate('2024', `%R${'\0'.repeat(150)}`), () => toDate('\u0013'.repeat(150))])(
  'message %# stays short, although every control character is escaped',
  (call) => {
    const { message } = errorOf(call);
    expect(message).not.toMatch(/\p{C}/u);
    expect(message.length).toBeLessThan(500);
  },
);
