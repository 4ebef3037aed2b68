import { type ParamValues, type ValuesOf, choice, duration, text, timeZone } from "../params.ts";
import { TIME_OF_DAY, parseBreak, parseWeekdays } from "./custom-hours.ts";
import { EXCHANGES } from "./exchanges.ts";

const group = "Calendar";
const withCalendar = { group, appliesWhen: ({ calendar }: ParamValues) => calendar !== "none" };
const withCustomHours = { group, appliesWhen: ({ calendar }: ParamValues) => calendar === "custom" };
const clockTime = { ...withCustomHours, ...TIME_OF_DAY };

const exchangeTitles = Array.from(EXCHANGES, ([name, { id, title }]) => {
  const meaning = name === id ? title : `as ${id}`;
  return [name, meaning ? `${name} · ${meaning}` : name] as const;
}).sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));

export const calendarParams = {
  calendar: {
    ...choice<string>({
      title: "Calendar",
      help: "When the market is open: between the gaps in the data, in hours that you give, or in an exchange's regular hours, with its holidays and early closes.",
      options: {
        none: "None",
        gaps: "Gaps in the data",
        custom: "Custom hours",
        ...Object.fromEntries(exchangeTitles),
      },
      default: "none",
      group,
    }),
    expects: "none, gaps, custom, or an exchange such as NYSE, LSE or CME_Equity",
  },
  calendar_gap: duration({
    title: "Gap",
    help: "A silence longer than this is a close. The automatic one is scaled to the spacing of the first rows.",
    group,
    appliesWhen: ({ calendar }) => calendar === "gaps",
  }),
  calendar_zone: timeZone({
    title: "Time zone",
    help: "The zone whose clock the hours follow, through its clock changes.",
    default: "America/New_York",
    ...withCustomHours,
  }),
  calendar_open: text({
    title: "Opens",
    help: "When a trading day starts. At or after the time of the close, it starts the evening before.",
    default: "09:30",
    ...clockTime,
  }),
  calendar_close: text({ title: "Closes", help: "When a trading day ends.", default: "16:00", ...clockTime }),
  calendar_break: text({
    title: "Break",
    help: "A daily pause in trading, such as 11:30-12:30. Leave it empty for none.",
    accepts: (typed) => parseBreak(typed) !== undefined,
    expects: "two times of day such as 11:30-12:30",
    isOptional: true,
    ...withCustomHours,
  }),
  calendar_weekdays: text({
    title: "Weekdays",
    help: "The days on which a trading day ends.",
    accepts: (typed) => parseWeekdays(typed) !== undefined,
    expects: "days such as mon-fri or sun-tue, thu",
    suggestions: ["mon-fri", "mon-sat", "mon-sun", "sun-thu"],
    default: "mon-fri",
    ...withCustomHours,
  }),
  end_at: choice({
    title: "End trades at",
    help: "The pause at which an open trade times out, whatever its horizon. With neither, it is held through them.",
    options: { close: "Close", break: "Close or break", neither: "Neither" },
    ...withCalendar,
  }),
  horizon_clock: choice({
    title: "Horizon clock",
    help: "How a duration is counted. In trading time, 1d is the same time on the next trading day, and 2h is two open hours.",
    options: { wall: "Wall time", trading: "Trading time" },
    default: "wall",
    ...withCalendar,
  }),
};

export type CalendarValues = ValuesOf<typeof calendarParams>;
