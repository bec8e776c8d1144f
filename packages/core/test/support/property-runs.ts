/**
 * The settings of a property test: seeded and quick by default. `PROPERTY_SCALE=50` makes it fifty times as long, and
 * `PROPERTY_SEED=7` tries other cases.
 */
export function runsOf(quick: number) {
  const scale = Number(process.env.PROPERTY_SCALE ?? 1);
  return {
    numRuns: Math.ceil(quick * scale),
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    testTimeout: 300_000 * Math.max(scale, 1),
  };
}
