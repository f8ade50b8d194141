const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

/** Measures JSON as it arrives, without building it. Whether it is valid is for the parser to say. */
export class JsonGauge {
  depth = 0;
  /** The most items in one list or object. An empty one counts as having one. */
  widest = 0;
  /** The items of all lists and objects. */
  values = 0;

  /** The items so far of each list and object that is open. */
  private readonly open: number[] = [];
  private inString = false;
  private escaped = false;

  read(chunk: Uint8Array): void {
    let { inString, escaped } = this;
    // By index, as this runs for every byte.
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (escaped) escaped = false;
      else if (byte === QUOTE) inString = !inString;
      else if (inString) escaped = byte === BACKSLASH;
      else if (byte === COMMA) this.count((this.open.pop() ?? 0) + 1);
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) this.count(1);
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) this.open.pop();
    }
    this.inString = inString;
    this.escaped = escaped;
  }

  private count(items: number): void {
    this.values += 1;
    this.widest = Math.max(this.widest, items);
    this.depth = Math.max(this.depth, this.open.push(items));
  }
}
