import * as core from '@t/core';
import { queryOf } from './local.js';
import type { TemporalQuery } from './protocols.js';

export class Instant extends core.Instant {
  static readonly FROM: TemporalQuery<Instant> = queryOf(core.Instant.from);
  /** js-joda's limits. Instants here reach further, to seconds that a number cannot hold. */
  static readonly MIN_SECONDS: number = -31_619_119_219_200;
  static readonly MAX_SECONDS: number = 31_494_816_403_199;

  static ofEpochMicro(micros: number): Instant {
    return core.Instant.EPOCH.plusMicros(micros);
  }
}
