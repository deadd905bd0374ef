// The classic slips in a pattern, found by the compiler. Each type is the pattern itself if it has the slip and `never`
// if not, so that a deprecated overload takes exactly those literals and the editor strikes the call through.

type Unquoted<P> = P extends `${infer Before}'${string}'${infer After}` ? Unquoted<`${Before} ${After}`> : P;

/** `P`, if it is a literal that has one of `Runs` outside quotes. */
type With<P, Runs extends string> = P extends string
  ? Unquoted<P> extends `${string}${Runs}${string}`
    ? P
    : never
  : never;
type Without<P, Runs extends string> = Exclude<P, With<P, Runs>>;

type Month = 'M' | 'L';
type Year = 'y' | 'u' | 'Y';
type Day = 'd' | 'D';
type Clock = 'H' | 'h' | 'K' | 'k' | 's';
type Separator = '-' | '/' | '.';

export type WeekYearSlip<P> = Without<With<With<P, 'Y'>, Month>, 'w'>;

export type DayOfYearSlip<P> = Without<With<With<P, 'D'>, Month>, 'd'>;

type MinuteInDate<P> =
  | With<P, `${Year | Day}${Separator}m` | `m${Separator}${Year | Day}`>
  | With<With<P, Year>, 'd'>
  | Without<With<P, Year | Day>, Clock>;

export type MinuteSlip<P> = MinuteInDate<Without<With<P, 'm'>, Month>>;

export type ClockHourSlip<P> = Without<With<P, 'h' | 'K'>, 'a' | 'B' | 'H' | 'k'>;
