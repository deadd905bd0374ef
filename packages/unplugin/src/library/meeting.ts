/** Brings each demand before each holder once, whichever of the two comes first. */
export class Meeting<Holder, Demand> {
  private readonly holders = new Set<Holder>();
  private readonly demands = new Map<string, Demand>();

  constructor(private readonly meet: (holder: Holder, demand: Demand) => void) {}

  addHolder(holder: Holder): void {
    if (this.holders.has(holder)) return;
    this.holders.add(holder);
    for (const demand of [...this.demands.values()]) this.meet(holder, demand);
  }

  /** Demands with the same key are alike. */
  addDemand(key: string, demand: Demand): void {
    if (this.demands.has(key)) return;
    this.demands.set(key, demand);
    for (const holder of [...this.holders]) this.meet(holder, demand);
  }
}
