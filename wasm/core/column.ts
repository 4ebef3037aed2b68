/** Bytes before a column's first value: its length, padded so that SIMD loads are aligned. */
const HEADER: usize = 16;

/**
 * A typed run of values in the arena, which the host empties after every call. Indices are checked
 * in the build that the unit tests use, and not in the release build.
 */
@unmanaged
export class Column<T> {
  length!: i32;

  /** The values are arbitrary until written. */
  static uninitialised<V>(length: i32): Column<V> {
    const bytes = (<usize>length) << alignof<V>();
    const column = changetype<Column<V>>(heap.alloc(HEADER + bytes));
    column.length = length;
    // Makes a read before a write show up in tests.
    if (!ASC_NO_ASSERT) memory.fill(column.address(0), 0x5a, bytes);
    return column;
  }

  static filled<V>(length: i32, value: V): Column<V> {
    const column = Column.uninitialised<V>(length);
    column.fill(value);
    return column;
  }

  @inline address(index: i32): usize {
    return changetype<usize>(this) + HEADER + ((<usize>index) << alignof<T>());
  }

  @inline @operator("[]") get(index: i32): T {
    assert(<u32>index < <u32>this.length, "column read out of bounds");
    return load<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), HEADER);
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    assert(<u32>index < <u32>this.length, "column write out of bounds");
    store<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), value, HEADER);
  }

  /** The 16 bytes of values that start at `index`. */
  @inline vector(index: i32): v128 {
    assert(index >= 0 && index + (16 >> alignof<T>()) <= this.length, "vector read out of bounds");
    return v128.load(this.address(index));
  }

  /** For a column that holds either a value for each index, or one value for all. */
  @inline each(index: i32): T {
    return this[this.length == 1 ? 0 : index];
  }

  fill(value: T): void {
    const n = this.length;
    const values = v128.splat<T>(value);
    let i = 0;
    for (const step = 16 >> alignof<T>(); i + step <= n; i += step) v128.store(this.address(i), values);
    for (; i < n; i++) this[i] = value;
  }

  /** Keeps the first `length` values, for outputs whose size is known only at the end. */
  truncate(length: i32): Column<T> {
    assert(length <= this.length, "a column cannot grow");
    this.length = length;
    return this;
  }
}

export type F64s = Column<f64>;
export type I64s = Column<i64>;
export type I32s = Column<i32>;
export type I8s = Column<i8>;

export function unknowns(length: i32): F64s {
  return Column.filled<f64>(length, NaN);
}

/** For an output that is written at every index from `first` on. */
export function unknownBefore(first: i32, length: i32): F64s {
  return blankFirst(Column.uninitialised<f64>(length), first);
}

export function copyOf(values: F64s, from: i32, to: i32): F64s {
  const out = Column.uninitialised<f64>(to - from);
  memory.copy(out.address(0), values.address(from), (<usize>(to - from)) << 3);
  return out;
}

/** The length, if no value is known. */
export function firstKnown(values: F64s): i32 {
  let first = 0;
  while (first < values.length && isNaN(values[first])) first++;
  return first;
}

/** Forgets the first `count` values, in place. */
export function blankFirst(values: F64s, count: i32): F64s {
  for (let i = 0; i < min(count, values.length); i++) values[i] = NaN;
  return values;
}
