// Days of the calendar, written as 2027-01-18. They have no time zone, so the sums are done in UTC.

const DAY = 86_400_000;
export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export const isDay = (text: string): boolean => /^(19[7-9]|2[01]\d)\d-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
export const plus = (day: string, days: number): string => new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
export const between = (from: string, to: string): number => Math.round((Date.parse(to) - Date.parse(from)) / DAY);
export const weekday = (day: string): string => WEEKDAYS[(new Date(day).getUTCDay() + 6) % 7];
export const monday = (day: string): string => plus(day, -WEEKDAYS.indexOf(weekday(day)));
export const nextMonday = (day: string): string => plus(monday(day), 7);
export const today = (): string => new Date().toISOString().slice(0, 10);
export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Such as "Jan 18". */
export const short = (day: string): string => new Date(day).toLocaleDateString("en", { month: "short", day: "numeric", timeZone: "UTC" });

/** A day and a time of the core, such as "Mon Jan 18, 08:00". */
export const spoken = (moment: string): string => `${weekday(moment.slice(0, 10))} ${short(moment.slice(0, 10))}, ${moment.slice(11, 16)}`;
