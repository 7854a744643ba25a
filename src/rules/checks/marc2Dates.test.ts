import { expect, test } from 'vitest';
import { isDay } from './marc2Dates';

test('a date entered is a day exactly when the calendar has it', () => {
  const two = (number: number) => String(number).padStart(2, '0');
  const wrong = [];
  for (let year = 0; year < 100; year++) {
    for (let month = 0; month <= 13; month++) {
      for (const day of [0, 1, 28, 29, 30, 31, 32, 99]) {
        const real = new Date(Date.UTC(2000 + year, month - 1, day)).getUTCMonth() === month - 1;
        const text = two(year) + two(month) + two(day);
        if (isDay(text) !== real) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(['', '68011', '6801 5', '6801150'].filter(isDay)).toEqual([]);
});
