/** A BCP 47 tag or an `Intl.Locale`. */
export type Locale = string | Intl.Locale;
