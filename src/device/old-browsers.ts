// Android 5 and 6 stop at Chrome 95 and 106, before these array methods. The build lowers only syntax.

type Test = (item: unknown, index: number, all: unknown[]) => unknown;

const methods: Record<string, (this: unknown[], ...args: never[]) => unknown> = {
  toSorted(compare?: (a: unknown, b: unknown) => number) {
    return [...this].sort(compare);
  },
  toReversed() {
    return [...this].reverse();
  },
  toSpliced(...args: [number, number]) {
    const copy = [...this];
    copy.splice(...args);
    return copy;
  },
  with(index: number, item: unknown) {
    return this.toSpliced(index, 1, item);
  },
  findLastIndex(test: Test) {
    let index = this.length - 1;
    while (index >= 0 && !test(this[index], index, this)) index--;
    return index;
  },
  findLast(test: Test) {
    return this[this.findLastIndex(test)];
  },
};

for (const [name, value] of Object.entries(methods)) {
  if (!(name in Array.prototype)) {
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
  }
}
