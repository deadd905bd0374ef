/** Six jobs of text for people, on each library's own type for an instant. */
export interface Jobs<Instant> {
  countdown(now: Instant, end: Instant): string;
  timesheet(minutes: number[]): string;
  range(first: string, last: string): string;
  zones(now: Instant): string[];
  chat(sent: Instant, now: Instant): string;
  /** The milliseconds to wait. */
  retryAfter(header: string, now: Instant): number;
}
