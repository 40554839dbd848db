/** A value as it arrives after a trip through JSON. */
export const overTheWire = (value) => JSON.parse(JSON.stringify(value));
