/** Keeps the values that were used last. */
export class Recent<K, V> {
  private readonly values = new Map<K, Promise<V>>();

  constructor(private readonly most: number) {}

  get(key: K, load: () => Promise<V>): Promise<V> {
    const value = this.values.get(key) ?? load();
    this.values.delete(key);
    this.values.set(key, value);
    value.catch(() => this.values.delete(key));
    if (this.values.size > this.most) {
      this.values.delete(this.values.keys().next().value as K);
    }
    return value;
  }
}
